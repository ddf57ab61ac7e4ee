import pytest

from hta_gui.drawing.pictures import picture_of
from hta_gui.drawing.routing.plan_sheet import RoutingSheet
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


@pytest.mark.parametrize(("prize", "left_out"), [("5", "Skipped"), ("", "Unserved")])
def test_the_legend_tells_a_skipped_stop_from_an_unserved_one(qapp, prize, left_out):
    stops = pasted(f"id,type,x,y,prize\nD,depot,0,0,\na,,1,2,\nb,,30,40,{prize}\n")
    fleet = Table.of_rows([{"id": "van"}])
    content = Content(stops).with_table("vehicles", fleet).with_plan(RoutingPlan((Route("van", ("a",)),)))
    sheet = RoutingSheet(content, picture_of(content))
    assert [entry.name for entry in sheet._entries] == ["van", "Depot", left_out]
