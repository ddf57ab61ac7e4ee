"""Places and routes as map files hold them, and GeoJSON's writer."""

import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from hta_gui.formats.files.saving import replacing
from hta_gui.formats.writers.columns import Value
from hta_gui.geo.antimeridian import Point, cut_line

Fields = Mapping[str, Value]


class Mark(NamedTuple):
    label: str
    fields: Fields
    point: Point | None


class Track(NamedTuple):
    label: str
    fields: Fields
    marks: Sequence[Mark]  # in the order of driving, with the depots
    line: Sequence[Point]
    follows_roads: bool


class Chart(NamedTuple):
    title: str
    remark: str
    tracks: Sequence[Track]
    others: Sequence[Mark]  # depots, and stops that are on no route
    on_globe: bool


def stops_of(track: Track) -> list[Mark]:
    return [mark for mark in track.marks if mark.fields["kind"] == "stop"]


def write_chart_geojson(path: Path, chart: Chart) -> None:
    lines = [(track.fields, _line_geometry(track.line, chart.on_globe)) for track in chart.tracks]
    marks = [*(mark for track in chart.tracks for mark in stops_of(track)), *chart.others]
    points = [(mark.fields, mark.point and {"type": "Point", "coordinates": mark.point}) for mark in marks]
    write_geojson(path, ((fields, json.dumps(geometry)) for fields, geometry in (*lines, *points)))


def _line_geometry(line: Sequence[Point], on_globe: bool) -> dict[str, object] | None:
    if len(line) < 2:
        return None
    parts = cut_line(line) if on_globe else [list(line)]
    if len(parts) == 1:
        return {"type": "LineString", "coordinates": parts[0]}
    return {"type": "MultiLineString", "coordinates": parts}


def write_geojson(path: Path, features: Iterable[tuple[Fields, str]]) -> None:
    """Each geometry is JSON already."""
    with (
        replacing(path) as temporary,
        temporary.open("w", encoding="utf-8", errors="replace", newline="\n") as file,
    ):
        file.write('{"type":"FeatureCollection","features":[')
        for number, (fields, geometry) in enumerate(features):
            properties = json.dumps(fields, ensure_ascii=False)
            file.write(",\n" if number else "\n")
            file.write(f'{{"type":"Feature","properties":{properties},"geometry":{geometry}}}')
        file.write("\n]}\n")
