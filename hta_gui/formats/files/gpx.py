"""GPX: waypoints, or else the points of routes."""

from xml.etree.ElementTree import Element

import numpy as np
import shapely

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.documents import table_of_records
from hta_gui.formats.files.layer import Layer
from hta_gui.formats.files.markup import text_of
from hta_gui.geo.projection import DEGREES

_FIELDS = {"name": "name", "desc": "description", "cmt": "comment", "type": "type"}


def gpx_layer(context: ReadContext, root: Element) -> Layer:
    on_routes = root.findall("rte/rtept")
    points = root.findall("wpt") or on_routes
    is_own = root.get("creator") == "HTA Planner"
    if not points and not is_own:
        template = "{file} has no waypoints and no route. A recorded track holds no stops: mark them first."
        raise context.refusal("no-shapes", template)
    table = table_of_records(context, map(_attributes, points))
    shapes = np.array([_position(point) for point in points], object)
    visits = table_of_records(context, map(_extensions, on_routes))
    if is_own and not on_routes:
        visits = Table({"vehicle": (), "id": ()})
    return Layer(table, shapes, DEGREES, visits=visits)


def _attributes(point: Element) -> dict[str, str]:
    own = {name: text for tag, name in _FIELDS.items() if (text := text_of(point, tag))}
    return _extensions(point) | own


def _extensions(point: Element) -> dict[str, str]:
    return {
        field.tag: field.text for field in point.iterfind("extensions//*") if field.text and not len(field)
    }


def _position(point: Element) -> shapely.Geometry | None:
    try:
        return shapely.Point(float(point.get("lon", "")), float(point.get("lat", "")))
    except ValueError:
        return None
