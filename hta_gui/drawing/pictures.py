"""How each kind of problem is drawn: on the screen, and as a map on paper."""

from collections.abc import Callable
from typing import Any, NamedTuple

from hta_gui.drawing.common.flattening import Flattening
from hta_gui.drawing.common.map_sheet import MapSheet
from hta_gui.drawing.common.picture import Picture
from hta_gui.drawing.common.point_picture import PointPicture, point_picture
from hta_gui.drawing.districting.plan_sheet import DistrictingSheet
from hta_gui.drawing.routing.plan_sheet import RoutingSheet
from hta_gui.drawing.routing.route_picture import route_picture
from hta_gui.project.model.content import Content


def picture_of(content: Content) -> Picture | None:
    """None where the data have no positions."""
    if picture := _DRAWINGS[content.dataset.kind].picture(content):
        picture.follow(content)
    return picture


def sheet_of(content: Content) -> MapSheet | None:
    """The plan's map with its legend. None where the data have no positions."""
    picture = picture_of(content)
    return _DRAWINGS[content.dataset.kind].sheet(content, picture) if picture else None


def _unit_picture(content: Content) -> Picture | None:
    if content.dataset.shapes is not None:
        from hta_gui.drawing.districting.district_picture import DistrictPicture  # shapely is slow to import

        return DistrictPicture(content)
    graph = content.dataset.graph
    assert graph is not None
    if graph.centres is None:
        return None
    flattening = Flattening.suiting(graph.centres) if graph.centres_in_degrees else None
    return PointPicture(graph.centres, flattening)


class _Drawing(NamedTuple):
    picture: Callable[[Content], Picture | None]
    sheet: Callable[[Content, Any], MapSheet]


_DRAWINGS = {
    "routing": _Drawing(route_picture, RoutingSheet),
    "clustering": _Drawing(point_picture, MapSheet),
    "districting": _Drawing(_unit_picture, DistrictingSheet),
}
