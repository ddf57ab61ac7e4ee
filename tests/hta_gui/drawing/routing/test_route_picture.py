import pytest

from hta_gui.drawing.pictures import picture_of
from hta_gui.formats.data.table import Table
from hta_gui.project.model.content import Content
from solvers.routing import Route, RoutingPlan
from tests.hta_gui.formats.samples import pasted

STOPS = "id,type,x,y\nnorth,depot,0,9\nsouth,depot,0,-9\na,,1,2\nb,,3,4\n"


@pytest.mark.parametrize(("end", "last"), [("south", [0, -9]), ("none", [1, 2])])
def test_a_route_is_drawn_through_the_places_of_its_events(qapp, end, last):
    fleet = Table.of_rows([{"id": "van", "start": "north", "end": end}])
    plan = RoutingPlan((Route("van", ("b", "a")),))
    content = Content(pasted(STOPS)).with_table("vehicles", fleet).with_plan(plan)
    (route,) = content.summary.groups
    assert picture_of(content).path_of(route.events).tolist() == [[0, 9], [3, 4], [1, 2], last]
