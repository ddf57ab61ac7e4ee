"""Writes routes as GPX 1.1, for navigators, and as KML 2.2, for Google Earth and My Maps."""

import colorsys
from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from hta_gui.formats.files.saving import save_bytes
from hta_gui.formats.writers import GPX_FIELDS
from hta_gui.formats.writers.features import Chart, Fields, Mark, stops_of
from hta_gui.formats.writers.xml_text import fit_for_xml
from hta_gui.geo.antimeridian import Point, cut_line

_IN_DESCRIPTION = ("arrival", "address", "phone", "notes", "reason")
_READ_BACK = ("vehicle", "day", "order", "id", "trip", "loaded_at")
_HUE_STEP = 0.382  # the golden angle keeps any number of hues apart


def write_gpx(path: Path, chart: Chart) -> None:
    """A navigator finds its own way along a `rte`. A `trk` is added where the roads are known."""
    names = {"xmlns": "http://www.topografix.com/GPX/1/1", "xmlns:hta": GPX_FIELDS}
    root = Element("gpx", names, version="1.1", creator="HTA Planner")
    _add(root, "metadata", name=chart.title, desc=chart.remark)
    for mark in (*(mark for track in chart.tracks for mark in stops_of(track)), *chart.others):
        _gpx_mark(root, "wpt", mark)
    for track in chart.tracks:
        route = _add(root, "rte", name=track.label)
        for mark in track.marks:
            point = _gpx_mark(route, "rtept", mark)
            if mark.fields["kind"] == "stop":
                kept = {f"hta:{name}": str(mark.fields[name]) for name in _READ_BACK if name in mark.fields}
                _add(point, "extensions", **kept)
    for track in chart.tracks:
        if track.follows_roads:
            segment = SubElement(_add(root, "trk", name=track.label), "trkseg")
            for bend in track.line:
                SubElement(segment, "trkpt", _gpx_position(bend))
    _write(path, root)


def write_kml(path: Path, chart: Chart) -> None:
    """Details are data, not a description, which viewers would take for HTML."""
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = _add(root, "Document", name=chart.title)
    _kml_data(document, {"travel": chart.remark})
    for number, track in enumerate(chart.tracks):
        folder = _add(document, "Folder", name=track.label)
        line = _add(folder, "Placemark", name=track.label)
        hue = (0.6 + number * _HUE_STEP) % 1
        red, green, blue = (round(255 * share) for share in colorsys.hsv_to_rgb(hue, 0.8, 0.9))
        _add(SubElement(line, "Style"), "LineStyle", color=f"ff{blue:02x}{green:02x}{red:02x}", width="4")
        _kml_data(line, track.fields)
        _kml_line(line, cut_line(track.line))
        _kml_marks(folder, stops_of(track))
    _kml_marks(document, chart.others)
    _write(path, root)


def _gpx_mark(parent: Element, tag: str, mark: Mark) -> Element:
    assert mark.point is not None
    details = " · ".join(str(mark.fields[name]) for name in _IN_DESCRIPTION if mark.fields.get(name))
    element = _add(parent, tag, name=mark.label, desc=details, type=str(mark.fields["kind"]))
    element.attrib = _gpx_position(mark.point)
    return element


def _gpx_position(point: Point) -> dict[str, str]:
    lon = -180 if round(point[0], 7) == 180 else point[0]  # the schema excludes 180
    return {"lat": f"{point[1]:.7f}", "lon": f"{lon:.7f}"}


def _kml_line(placemark: Element, parts: list[list[Point]]) -> None:
    parent = SubElement(placemark, "MultiGeometry") if len(parts) > 1 else placemark
    for part in parts:
        _add(parent, "LineString", tessellate="1", coordinates=_kml_positions(part))


def _kml_marks(parent: Element, marks: Iterable[Mark]) -> None:
    for mark in marks:
        assert mark.point is not None
        placemark = _add(parent, "Placemark", name=mark.label)
        _kml_data(placemark, mark.fields)
        _add(placemark, "Point", coordinates=_kml_positions([mark.point]))


def _kml_data(parent: Element, fields: Fields) -> None:
    data = SubElement(parent, "ExtendedData")
    for name, value in fields.items():
        if value is not None:
            _add(data, "Data", value=str(value)).set("name", name)


def _kml_positions(points: Iterable[Point]) -> str:
    return " ".join(f"{lon:.7f},{lat:.7f}" for lon, lat in points)


def _add(parent: Element, tag: str, /, **texts: str) -> Element:
    """A new element, with a child for each text that is not empty."""
    element = SubElement(parent, tag)
    for name, text in texts.items():
        if text:
            SubElement(element, name).text = text
    return element


def _write(path: Path, root: Element) -> None:
    indent(root, " ")
    text = fit_for_xml(tostring(root, encoding="unicode"))
    save_bytes(path, f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode())
