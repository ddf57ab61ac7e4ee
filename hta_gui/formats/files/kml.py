"""KML. It is read here, not by GDAL, so that all folders make one table and no link is ever followed."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded
from hta_gui.formats.files.balloons import attributes_in, words_in
from hta_gui.formats.files.documents import table_of_records
from hta_gui.formats.files.layer import Layer
from hta_gui.formats.files.markup import text_of
from hta_gui.formats.files.text import plain
from hta_gui.geo.chunks import chunks
from hta_gui.geo.projection import DEGREES
from solvers.internal import Floats

_SHAPES = ("Polygon", "Point", "LineString", "LinearRing", "Track")  # an area may have a point as its label
_SPACED_COMMA = re.compile(r" ?, ?")
# How a placemark is drawn. GDAL and Google My Maps write some of it among the attributes.
_DRAWING = {"tessellate", "extrude", "visibility", "altitudemode", "draworder", "icon", "gx_media_links"}


class _Mark(NamedTuple):
    element: Element
    folder: str
    shape: str  # one of `_SHAPES`, or empty


def kml_layer(context: ReadContext, roots: Sequence[Element]) -> Layer:
    """A KMZ may hold several documents."""
    marks = [mark for root in roots for mark in _marks(root)]
    _report_links(context, roots, bool(marks))
    marks = _of_one_kind(context, _in_chosen_folder(context, marks))
    records: list[dict[str, str]] = []
    shapes = np.full(len(marks), None, object)
    for part in chunks(len(marks), 1000, context.reading(0.2, 0.3)):
        records += [_attributes(mark.element) for mark in marks[part]]
        shapes[part] = [_shape(mark) for mark in marks[part]]
    if len({mark.folder for mark in marks}) > 1:
        for mark, record in zip(marks, records, strict=True):
            record.setdefault("folder", mark.folder)
    return Layer(table_of_records(context, records), shapes, DEGREES)


def _marks(root: Element) -> Iterator[_Mark]:
    pending = [(root, "")]
    while pending:
        element, folder = pending.pop()
        if element.tag == "Placemark":
            tags = {part.tag for part in element.iter()}
            yield _Mark(element, folder, next((tag for tag in _SHAPES if tag in tags), ""))
        elif element.tag in ("kml", "Document", "Folder"):
            name = text_of(element, "name") or folder
            pending += [(child, name) for child in reversed(element)]


def _report_links(context: ReadContext, roots: Sequence[Element], has_marks: bool) -> None:
    links = [text_of(link, "*/href") for root in roots for link in root.iter("NetworkLink")]
    if outside := [link for link in links if len(roots) == 1 or "://" in link]:
        template = (
            "{file} links to other files, which were not opened: {links}. "
            "Export the map again with its data, not as a network link."
        )
        if not has_marks:
            raise context.refusal("network-link", template, links=outside)
        context.warn("network-link", template, links=outside)


def _in_chosen_folder(context: ReadContext, marks: list[_Mark]) -> list[_Mark]:
    if context.options.sheet is None:
        return marks
    if chosen := [mark for mark in marks if folded(mark.folder) == folded(context.options.sheet)]:
        return chosen
    raise context.unknown_sheet(list(dict.fromkeys(mark.folder for mark in marks)))


def _of_one_kind(context: ReadContext, marks: list[_Mark]) -> list[_Mark]:
    """The areas or the points, whichever there are more of. A mark with only an address is a point."""
    areas = [mark for mark in marks if mark.shape == "Polygon"]
    points = [
        mark
        for mark in marks
        if mark.shape == "Point" or (not mark.shape and text_of(mark.element, "address"))
    ]
    if context.options.problem:
        wants_areas = context.options.problem == "districting"
    else:
        wants_areas = len(areas) >= len(points)
    kept = (areas or points) if wants_areas else (points or areas)
    if not kept:
        raise context.refusal("no-shapes", "{file} has no layer of polygons or points. Choose another file.")
    taken = set(kept)
    if others := [text_of(mark.element, "name") or mark.shape or "–" for mark in marks if mark not in taken]:
        template = (
            "Only the areas of {file} were read. Left out: {names}."
            if kept is areas
            else "Only the points of {file} were read. Left out: {names}."
        )
        context.warn("other-shapes", template, names=others)
    return kept


def _attributes(mark: Element) -> dict[str, str]:
    data = {field.get("name", ""): text_of(field, "value") for field in mark.iterfind("ExtendedData/Data")}
    data |= {field.get("name", ""): plain(field.text or "") for field in mark.iter("SimpleData")}
    description = mark.findtext("description") or ""
    described = attributes_in(description)
    fields = {name: cell for name, cell in (described | data).items() if name.lower() not in _DRAWING}
    own = {
        "name": text_of(mark, "name"),
        "address": text_of(mark, "address"),
        "phone": text_of(mark, "phoneNumber"),
        "description": "" if described else words_in(description),
    }
    taken = {name.lower() for name in fields}
    return {f"kml_{name}" if name in taken else name: text for name, text in own.items() if text} | fields


def _shape(mark: _Mark) -> shapely.Geometry | None:
    """None for one that is missing or malformed; the caller reports those."""
    try:
        if mark.shape == "Point":
            return shapely.Point(_positions(mark.element.findtext(".//Point/coordinates"))[0])
        polygons = [found for found in map(_polygon, mark.element.iter("Polygon")) if found is not None]
    except (shapely.errors.ShapelyError, ValueError, IndexError):
        return None
    return shapely.MultiPolygon(polygons) if len(polygons) > 1 else next(iter(polygons), None)


def _polygon(element: Element) -> shapely.Geometry | None:
    """A ring that has shrunk to a line is dropped, so that it does not spoil the others."""
    shells, holes = (
        [
            ring
            for found in element.iterfind(f"{side}//coordinates")
            if len(ring := _positions(found.text)) > 2
        ]
        for side in ("outerBoundaryIs", "innerBoundaryIs")
    )
    return shapely.Polygon(shells[0], holes) if shells else None


def _positions(text: str | None) -> Floats:
    """Longitudes and latitudes, without heights."""
    corners = _SPACED_COMMA.sub(",", " ".join((text or "").split())).split()
    positions = np.array([corner.split(",")[:2] for corner in corners], np.float64)
    if (corners and positions.shape[1:] != (2,)) or not np.isfinite(positions).all():
        raise ValueError(text)
    return positions
