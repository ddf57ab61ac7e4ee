import csv
import subprocess
import sys

import pytest

from solvers._registry import METHODS
from tests.data import data_path
from tests.samples import EXAMPLES, TRIANGLES, write_grid, write_triangles

QUICK = ("--iterations", 300, "--threads", 1)


def test_routes_come_as_the_contract_says(hta, tmp_path):
    ran = hta("solve", write_triangles(tmp_path), "--method", "hta", "--seed", 4, "--json")
    result = ran.json
    assert (ran.code, result["problem"], result["feasible"], result["objective"]) == (0, "routing", True, 24)
    assert (result["method"], result["seed"], result["violations"], result["unserved"]) == ("hta", 4, [], [])
    assert {"seconds", "iterations", "warnings"} <= result.keys()
    assert sorted(sorted(route["stops"]) for route in result["routes"]) == [["2", "3"], ["4", "5"]]
    assert {(r["day"], r["distance"], r["duration"], len(r["arrivals"])) for r in result["routes"]} == {
        (1, 12, 12, 2)
    }


def test_districts_come_as_the_contract_says(hta, tmp_path):
    result = hta("solve", write_grid(tmp_path), "--districts", 2, "--method", "hta", *QUICK, "--json").json
    assert (result["cut_edges"], result["links"], result["feasible"]) == (2, [], True)
    assert result["assignment"]["000"] == result["assignment"]["011"] != result["assignment"]["020"]
    assert [(d["population"], d["deviation"], d["contiguous"]) for d in result["districts"]] == [
        (40, 0, True)
    ] * 2
    assert result["districts"][0]["polsby_popper"] == pytest.approx(0.785, abs=0.001)


@pytest.mark.parametrize(
    ("arguments", "endings"),
    [
        (("deliveries.csv", "--vehicles", EXAMPLES / "vans.csv"), (".json", ".csv", ".htaplan")),
        (("town.geojson", "--districts", 8, "--tolerance", 10), (".json", ".csv", ".htaplan")),
        (("pupils.csv", "--clusters", 9, "--capacity", 420), (".json", ".csv", ".htaplan")),
    ],
)
def test_whatever_is_written_checks_to_the_same_cost(hta, tmp_path, arguments, endings):
    source = (EXAMPLES / arguments[0], *arguments[1:])
    outputs = [part for ending in endings for part in ("--out", tmp_path / f"plan{ending}")]
    solved = hta("solve", *source, "--method", "hta", *QUICK, "--json", *outputs).json
    for ending in endings:
        checked = hta("check", *source, tmp_path / f"plan{ending}", "--json")
        assert (checked.code, checked.json["objective"]) == (0, pytest.approx(solved["objective"]))
    assert hta("check", tmp_path / "plan.htaplan", "--json").json["objective"] == solved["objective"]


def test_a_broken_rule_is_listed_and_exits_1(hta, tmp_path):
    (tmp_path / "plan.sol").write_text("Route #1: 1 2 3\nCost 0\n", encoding="utf-8")
    ran = hta("check", write_triangles(tmp_path), tmp_path / "plan.sol")
    assert ran.code == 1
    assert "carries 15, but holds 10" in ran.out
    assert "Stop 5 is unserved" in ran.out


def test_a_plan_in_a_column_keeps_its_names_and_sets_the_count(hta, tmp_path):
    result = hta("check", write_grid(tmp_path), "--plan-column", "stripes", "--json").json
    assert (result["cut_edges"], result["feasible"]) == (4, True)
    assert {district["name"] for district in result["districts"]} == {"North", "South"}


def test_the_same_seed_gives_the_same_plan_in_another_process(hta):
    arguments = ["solve", EXAMPLES / "deliveries.csv", "--capacity", 700, "--method", "hta", *QUICK, "--json"]
    script = (
        "import atexit, sys; from hta_gui.cli.main import main; "
        "atexit.register(lambda: print('PySide6' in sys.modules, file=sys.stderr)); main()"
    )
    other = subprocess.run(
        [sys.executable, "-c", script, *map(str, arguments)], capture_output=True, text=True
    )
    assert other.stderr.strip() == "False", "Qt must not be imported"
    assert hta(*arguments)._replace(out=other.stdout).json["routes"] == hta(*arguments).json["routes"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("solve", "missing.vrp"), "missing.vrp"),
        (("solve", "cut.vrp"), "cut.vrp"),
        (("solve", "grid.geojson", "--districts", 2, "--population", "voters"), "voters"),
        (("solve", "grid.geojson", "--districts", 9), "8 units cannot make 9 districts"),
        (("solve", "grid.geojson"), "--districts"),
        (("solve", "grid.geojson", "--districts", 2, "--objective", "time"), "cut-edges"),
        (("solve", "grid.geojson", "--districts", 2, "--balance"), "--balance"),
        (("solve", "triangles.vrp", "--method", "hta", "--set", "tenure=9-2"), "tenure"),
        (("solve", "triangles.vrp", "--method", "hta", "--set", "tenur=1-2"), "There are: tenure"),
        (("solve", "triangles.vrp", "--method", "tabu", "--set", "tolerance=99"), "tolerance"),
        (("solve", "triangles.vrp", "--set", "tenure"), "NAME=VALUE"),
        (("solve", "triangles.vrp", "--method", "magic"), "magic"),
        (("solve", "triangles.vrp", "--method", "h-bps"), "cannot handle"),
        (("solve", "triangles.vrp", "--seconds", "nan"), "seconds"),
        (("solve", "triangles.vrp", "--threads", 0), "threads"),
        (("solve", "triangles.vrp", "--out", "plan.docx"), "plan.docx"),
        (("solve", "triangles.vrp", "--out", "nowhere/plan.json"), "folder"),
        (("solve", "triangles.vrp", "--lock", "1"), "start"),
        (("check", "triangles.vrp"), "PLAN"),
        (("inspect", "cut.htaplan"), "cut.htaplan"),
    ],
)
def test_bad_input_is_refused_with_its_cause(hta, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    write_triangles(tmp_path)
    write_grid(tmp_path)
    for name in ("cut.vrp", "cut.htaplan"):
        (tmp_path / name).write_text(TRIANGLES[:130], encoding="utf-8")
    ran = hta(*arguments)
    assert (ran.code, ran.out) == (2, "")
    assert cause in ran.err


@pytest.mark.parametrize("option", ["--out", "--trace"])
def test_no_output_replaces_an_input(hta, tmp_path, option):
    stops, vans = tmp_path / "stops.csv", tmp_path / "vans.csv"
    stops.write_bytes((EXAMPLES / "deliveries.csv").read_bytes())
    vans.write_bytes((EXAMPLES / "vans.csv").read_bytes())
    for victim in (stops, vans):
        before = victim.read_bytes()
        assert hta("solve", stops, "--vehicles", vans, option, victim).code == 2
        assert victim.read_bytes() == before


def test_asking_for_clusters_reads_a_table_with_demand_as_points(hta, tmp_path):
    (tmp_path / "shops.csv").write_text("id,x,y,demand\na,0,0,2\nb,0,3,2\nc,9,0,2\n", encoding="utf-8")
    options = ("--clusters", 2, "--capacity", 4, "--method", "hta", "--json")
    assert hta("solve", tmp_path / "shops.csv", *options).json["objective"] == 3


def test_inspect_counts_a_map(hta, tmp_path):
    facts = hta("inspect", write_grid(tmp_path), "--json").json
    assert [facts[key] for key in ("units", "edges", "components", "population")] == [8, 10, 1, 80]
    assert "Edges" in hta("inspect", write_grid(tmp_path)).out


def test_methods_lists_the_contracts_names(hta):
    listed = {kind: {m["name"] for m in methods} for kind, methods in hta("methods", "--json").json.items()}
    assert listed == {
        "routing": {"auto", "hta", "tabu", "grasp-tabu", "ant-tpr", "insertion", "h-bps", "g-gmo"},
        "clustering": {"auto", "hta", "tabu", "descent", "construct"},
        "districting": {"auto", "hta", "tabu"},
    }
    assert "tenure=" in hta("methods").out


@pytest.mark.parametrize(
    "method", [method for methods in METHODS.values() for method in methods], ids=lambda m: m.name
)
def test_every_default_setting_reads_back_from_its_text(method):
    defaults = method.settings()
    assert defaults.changed(defaults.texts()).texts() == defaults.texts()


def test_hta_comes_near_the_optimum_of_cmt1_with_all_four_patterns(hta, tmp_path):
    instance, trace = data_path("benchmarks/cvrp-cmt/CMT1.vrp"), tmp_path / "trace.csv"
    result = hta("solve", instance, "--method", "hta", "--rounding", "none", "--trace", trace, "--json").json
    assert 524.6 < result["objective"] <= 524.61 * 1.03
    with trace.open(encoding="utf-8") as file:
        patterns = {row["pattern"] for row in csv.DictReader(file)}
    assert patterns == {"improving", "stagnating", "ascending", "descending"}


def test_hta_districts_olinda(hta):
    options = ("--population", "V014", "--id", "CD_GEOCODI", "--districts", 10, "--iterations", 20_000)
    ran = hta("solve", data_path("maps/olinda-2010/olinda1.shp"), *options, "--method", "hta", "--json")
    assert ran.code == 0
    assert ran.json["cut_edges"] <= 200
