import dataclasses
import json
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.districting.vector_map import FILL
from hta_gui.exports.registry import export
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.districting.problem import plan_of_names
from hta_gui.project.files import open_content
from hta_gui.project.model.parts import RunInfo, Solution
from solvers.clustering import ClusteringPlan
from solvers.routing import Route, RoutingPlan
from tests.samples import EXAMPLES, write_grid, write_triangles

pytestmark = pytest.mark.usefixtures("qapp")
NAME = "<b>São João</b> & Co"
SVG = "{http://www.w3.org/2000/svg}"


def planned(path, names):
    return open_content(path, ReadOptions()).with_plan(plan_of_names(names)).with_counts_of_plan()


def drawing(folder, content):
    export(folder / "map.svg", content)
    root = ElementTree.parse(folder / "map.svg").getroot()
    assert not list(root.iter(f"{SVG}image"))
    return root, [text.text for text in root.iter(f"{SVG}text")]


def pages(folder, content):
    export(folder / "report.pdf", content)
    if not shutil.which("pdftotext"):
        pytest.skip("reading a PDF takes Poppler's pdftotext")
    ran = subprocess.run(
        ["pdftotext", "-layout", folder / "report.pdf", "-"], capture_output=True, check=True
    )
    return [re.sub(r"[ \t]+", " ", page) for page in ran.stdout.decode().split("\f")[:-1]]


def test_an_svg_has_a_path_in_each_districts_colour_with_title_legend_and_scale(tmp_path):
    content = planned(write_grid(tmp_path), [NAME] * 4 + ["East"] * 3 + [""])
    content = content.with_dataset(name=f"Plan of {NAME}").with_display(colours={"East": "#ff0000"})
    root, texts = drawing(tmp_path, content)
    fills = [group.get("fill") for group in root.iter(f"{SVG}g") if group.find(f"{SVG}path") is not None]
    assert LIGHT.tint("#ff0000", FILL).name() in fills
    assert {f"Plan of {NAME}", NAME, "pop. 40 (+0.00%)", "Unassigned", "500 m"} <= set(texts)


def test_routes_and_clusters_have_legends(tmp_path):
    routes = open_content(write_triangles(tmp_path), ReadOptions())
    routes = routes.with_plan(RoutingPlan((Route("1", ("2", "3")),)))
    assert {"2 stops", "Depot", "Unserved"} <= set(drawing(tmp_path, routes)[1])
    points = open_content(EXAMPLES / "pupils.csv", ReadOptions(problem="clustering"))
    points = points.with_plan(ClusteringPlan(plan_of_names("ab" * 110).assignment)).with_counts_of_plan()
    assert drawing(tmp_path, points)[1].count("110 points") == 2


def test_a_report_has_its_rules_settings_and_a_page_for_each_district(tmp_path):
    content = planned(write_grid(tmp_path), [NAME] * 6 + ["East"] * 2).with_display(tallies=("population",))
    solution = Solution(content.plan, content.ids, RunInfo("hta", seed=4711, seconds=1, iterations=20))
    *summary, first, second = pages(tmp_path, dataclasses.replace(content, solution=solution))
    for line in (f"{NAME} 6 60 +50.00%", "Equal population failed", "Contiguous passed", "Seed 4711"):
        assert line in "".join(summary)
    assert f"District {NAME}" in first
    assert "population 20 (100.0%)" in second
    assert f"Neighbours: {NAME}" in second


def test_a_long_table_goes_on_under_its_header(tmp_path):
    source = write_grid(tmp_path, 67, 1)
    found = pages(tmp_path, planned(source, [str(number) for number in range(1, 68)]))
    summary, own = found[:-67], found[-67:]
    assert [page.split("\n")[0].strip() for page in own] == [f"District {number}" for number in range(1, 68)]
    tables = [page for page in summary if " 1 10 +0.00%" in page]
    assert len(tables) > 1
    assert all("District Units Population" in page for page in tables)
    assert re.findall(r"(\d+) 1 10 \+0.00%", "".join(tables)) == [str(number) for number in range(1, 68)]


def test_a_graph_without_positions_still_gets_its_tables(tmp_path):
    graph = {"nodes": [{"id": n, "population": 5} for n in range(2)], "links": [{"source": 0, "target": 1}]}
    (tmp_path / "graph.json").write_text(json.dumps(graph))
    text = "".join(pages(tmp_path, planned(tmp_path / "graph.json", ["A", "B"])))
    assert "B 1 5 +0.00%" in text
    assert "District B" in text
    assert "Reock" not in text


def test_a_plan_with_no_district_yet_can_be_drawn(tmp_path):
    content = planned(write_grid(tmp_path), [""] * 8)
    assert "Unassigned" in drawing(tmp_path, content)[1]
    assert "Every unit is in one district failed" in "".join(pages(tmp_path, content))
