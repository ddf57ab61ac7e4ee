"""Small inputs, and short ways to read them."""

import dataclasses
import json
import zipfile
from xml.sax.saxutils import escape

import numpy as np
import pytest
import shapely
import xlsxwriter

from hta_gui.exports.registry import export
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import build_problem
from hta_gui.formats.reading import read, read_pasted
from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import RunInfo, Solution
from solvers import Refusal

UTM = "EPSG:31983"
STOPS = """\
id,name,type,lat,lon,demand,service,open,close
D,Depósito,depot,-22.9056,-47.0608,,,06:00,20:00
007,Padaria São João,,-22.8912,-47.0451,1200,10,08:30,12:00
008,Açougue Central,,-22.9201,-47.0733,35.5,7.5,09:00,17:30
009,Mercado Boa Fé,,-22.8777,-47.0902,2450.25,15,13:00,18:00
"""
VRP = """\
NAME : three
TYPE : CVRP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 10
NODE_COORD_SECTION
1 0 0
2 3 4
3 6 9
DEMAND_SECTION
1 0
2 4
3 7
DEPOT_SECTION
1
-1
EOF
"""
SOLOMON = """\
TWO

VEHICLE
NUMBER CAPACITY
3 50

CUSTOMER
CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME

0 0 0 0 0 100 0
1 3 4 10 20 30 5
2 6 8 15 0 60 5
"""
LI_LIM = "2 50 1\n0 0 0 0 0 99 0 0 0\n1 3 4 -10 0 50 5 2 0\n2 6 8 10 0 40 5 0 1\n"
PERIODIC = "1 2 3 3\n0 20\n0 20\n0 20\n0 0 0 0 0 0 0\n1 3 4 0 5 2 2 6 3\n2 6 8 0 5 0 1 4\n3 0 0 0 20 1 1 4\n"
MULTI_DEPOT = "2 2 2 2\n90 20\n0 30\n1 3 4 1 5 1 2 1 2\n2 6 8 1 5 1 2 1 2\n3 0 0 0 0 0 0\n4 9 9 0 0 0 0\n"
OSMAN = "2\n1 5\n2 1 9\n1 0 0 3\n2 3 4 4\n2 7\n3 2 8\n1 0 0 1\n2 1 1 2\n3 5 5 3\n"
SJC = "3 2\n0 0 9 1\n1 1 9 2\n5 5 9 3\n"
VROOM = {
    "vehicles": [
        {
            "id": 7,
            "start": [2.35, 48.71],
            "capacity": [4, 9],
            "time_window": [86400 + 28800, 86400 + 43200],
            "breaks": [{"id": 1, "service": 600, "time_windows": [[86400 + 36000, 86400 + 37800]]}],
        }
    ],
    "jobs": [{"id": 1, "location": [2.0, 48.7], "delivery": [1, 2], "service": 90}],
    "shipments": [
        {
            "amount": [2, 3],
            "pickup": {"id": 2, "location": [2.4, 48.9]},
            "delivery": {"id": 3, "location": [2.3, 48.8]},
        }
    ],
}
DUAL_GRAPH = {
    "nodes": [
        {"id": name, "TOTPOP": 10, "boundary_node": name != 1, "C_X": -97 + name / 10, "C_Y": 35}
        for name in range(4)
    ],
    "adjacency": [
        [{"id": 1, "shared_perim": 2.5}],
        [{"id": 0, "shared_perim": 2.5}, {"id": 2, "shared_perim": 1}],
        [{"id": 1, "shared_perim": 1}],
        [],
    ],
}


def changed(dataset, **options):
    return dataclasses.replace(dataset, options=dataset.options.changed(options))


def opened(path, **options):
    return read(path, ReadOptions(**options))


def pasted(text, **options):
    return read_pasted(text, ReadOptions(**options))


def problem_of(text, **options):
    return build_problem(pasted(text, **options))


def one_stop(**cells):
    """The stop that a row with these cells becomes."""
    text = "\t".join(["x", "y", *cells]) + "\n" + "\t".join(["1", "2", *cells.values()]) + "\n"
    return problem_of(text, depot=(0, 0)).stops[0]


def on_the_ground(columns, /, **options):
    """Stops with these columns, near one another on the globe, and a depot."""
    rows = [
        (f"{50.1 + row / 100:.2f}", "8.6", *cells)
        for row, cells in enumerate(zip(*columns.values(), strict=True))
    ]
    return pasted(
        "".join("\t".join(row) + "\n" for row in [("lat", "lon", *columns), *rows]),
        depot=(50, 8.5),
        **options,
    )


def warned(dataset, kind):
    """The text of the dataset's warning of that kind, or "" if it has none."""
    return next((str(warning) for warning in dataset.warnings if warning.kind == kind), "")


def refused(function, *arguments, **options):
    with pytest.raises(Refusal) as caught:
        function(*arguments, **options)
    return caught.value.message


def saved(path, dataset, plan):
    content = Content(dataset).with_plan(plan).with_counts_of_plan()
    run_info = RunInfo("auto", seed=3, seconds=float("inf"), iterations=0)
    export(path, dataclasses.replace(content, solution=Solution(plan, content.ids, run_info)))
    return path


def written(path, content, encoding="utf-8"):
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def squares(columns, rows=1, side=100.0, origin=(500_000, 7_400_000)):
    left, bottom = origin
    return [
        shapely.box(left + side * x, bottom + side * y, left + side * (x + 1), bottom + side * (y + 1))
        for y in range(rows)
        for x in range(columns)
    ]


def geojson(shapes, crs=UTM, **columns):
    features = [
        {
            "type": "Feature",
            "properties": {name: values[row] for name, values in columns.items()},
            "geometry": shape and shapely.geometry.mapping(shape),
        }
        for row, shape in enumerate(shapes)
    ]
    named = {"crs": {"type": "name", "properties": {"name": crs}}} if crs else {}
    return json.dumps({"type": "FeatureCollection", **named, "features": features}, ensure_ascii=False)


def layer_file(path, shapes, crs=UTM, how=None, **columns):
    """A shapefile or a GeoPackage, by the ending."""
    from pyogrio import raw

    fields = [np.array(values, object if isinstance(values[0], str) else None) for values in columns.values()]
    kind = shapes[0].geom_type
    raw.write(path, shapely.to_wkb(shapes), fields, list(columns), geometry_type=kind, crs=crs, **how or {})
    return path


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def xlsx(path, **sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "hh:mm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path


def ods(path, rows, before=""):
    """`before` is XML to put before the rows."""

    def cell(value):
        if isinstance(value, str):
            text = f"<text:p>{escape(value)}</text:p>"
            return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    content = (
        '<office:document-content><office:body><office:spreadsheet><table:table table:name="Sheet1">'
        f"{before}{body}</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped(path, {"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})
