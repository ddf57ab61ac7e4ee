"""Wrong cells, outputs that cannot be written, and options that are given twice."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

import solvers
from hta_gui.exports import outputs
from hta_gui.project.experiments.journal import Journal
from hta_gui.project.storage.project_file import read_project, write_project
from solvers import Message, Refusal
from tests.samples import write_grid, write_triangles

QUICK = ("--method", "hta", "--iterations", 50, "--threads", 1)
GRID = ("grid.geojson", "--districts", 2, *QUICK)


@pytest.fixture(autouse=True)
def inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_triangles(tmp_path)
    write_grid(tmp_path)


@pytest.fixture
def no_search(monkeypatch):
    monkeypatch.setattr(solvers, "start", lambda *_: pytest.fail("the search was started"))


@pytest.fixture
def folder_that_goes(monkeypatch):
    """It is there while the outputs are tried, and gone once the search begins."""
    (folder := Path("stick")).mkdir()
    start = solvers.start
    monkeypatch.setattr(solvers, "start", lambda *given: folder.rmdir() or start(*given))
    return folder


@pytest.mark.parametrize(
    ("name", "text", "plan", "options"),
    [
        ("a.csv", "id,type,x,y,demand\nD,depot,0,0,\na,,1,0,lots\n", "vehicle,id\n1,a\n", ()),
        ("a.csv", "id,x,y,weight\na,0,0,1\nb,1,0,-4\n", "id,cluster\na,1\nb,1\n", ("--clusters", 1)),
        ("a.csv", "id,x,y,weight\na,0,0,1\na,1,0,1\n", "id,cluster\na,1\na,2\n", ("--clusters", 2)),
        ("grid.geojson", None, "id,district\n000,1\n", ("--districts", 2)),
    ],
)
def test_every_command_refuses_a_wrong_cell_as_solve_does(hta, name, text, plan, options):
    Path(name).write_text(text or Path(name).read_text().replace('"population": 10', '"population": -7', 1))
    Path("plan.csv").write_text(plan)
    solved = hta("solve", name, *options)
    assert (solved.code, solved.out) == (2, "")
    assert hta("check", name, "plan.csv", *options) == solved
    assert hta("check", name, "plan.csv", *options, "--json", "--out", "o.xlsx") == solved
    assert hta("bench", name, *options) == solved


@pytest.mark.usefixtures("no_search")
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("--out", "a.csv", "--trace", "a.csv"), "one name"),
        (("--out", "a.csv", "--out", "folder.csv/../a.csv"), "one name"),
        (("--out", "a.shp", "--trace", "a.dbf"), "both would write a.dbf"),
        (("--trace", "folder.csv"), "folder.csv cannot be written"),
        (("--out", "folder.shp"), "folder.dbf is a folder"),
        (("--trace", "n" * 300 + ".csv"), "nnn.csv"),
        (("--start", "start.csv", "--trace", "start.csv"), "replace an input"),
    ],
)
def test_outputs_are_refused_before_the_search(hta, arguments, cause):
    Path("folder.csv").mkdir()
    Path("folder.dbf").mkdir()
    Path("start.csv").write_text("id,district\n000,1\n")
    ran = hta("solve", *GRID, *arguments)
    assert (ran.code, ran.out) == (2, "")
    assert cause in ran.err


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege there")
@pytest.mark.usefixtures("no_search")
def test_a_link_is_no_name_of_its_own(hta):
    Path("link.csv").symlink_to("a.csv")
    assert "one name" in hta("solve", *GRID, "--out", "a.csv", "--trace", "link.csv").err


@pytest.mark.parametrize(("ignores_case", "code"), [(True, 2), (False, 0)])
def test_capitals_make_another_name_only_where_the_drive_says_so(hta, monkeypatch, ignores_case, code):
    monkeypatch.setattr(outputs, "ignores_case", lambda _: ignores_case)
    assert hta("solve", *GRID, "--out", "a.csv", "--trace", "A.CSV").code == code


def test_a_geopackage_may_have_a_name_that_no_layer_can(hta):
    assert hta("solve", *GRID, "--out", "(new) plan.gpkg").code == 0


def test_an_output_that_fails_costs_neither_the_others_nor_the_result(hta, home, folder_that_goes):
    files = ("--out", folder_that_goes / "a.json", "--out", "b.csv", "--trace", "t.csv")
    ran = hta("solve", "triangles.vrp", *QUICK, "--json", *files)
    assert (ran.code, ran.json["objective"]) == (2, 24)
    assert "a.json" in ran.err
    assert hta("check", "triangles.vrp", "b.csv", "--json").json["objective"] == 24
    assert Path("t.csv").exists()
    assert not (home / "rescued").exists()


@pytest.mark.usefixtures("qapp")
def test_a_plan_that_no_output_holds_is_rescued(hta, home, folder_that_goes):
    ran = hta("solve", "triangles.vrp", *QUICK, "--out", folder_that_goes / "a.json", "--out", "b.svg")
    (rescued,) = (home / "rescued").iterdir()
    assert (ran.code, read_project(rescued).report.objective) == (2, 24)
    assert str(rescued) in ran.err
    assert "every rule is kept" in ran.out


def test_an_experiment_goes_on_when_its_file_fails(hta, home, monkeypatch):
    def fail(*_):
        raise Refusal(Message("cannot-write", "The disk is full."))

    monkeypatch.setattr(Journal, "add", fail)
    ran = hta("bench", "triangles.vrp", *QUICK, "--seeds", 2, "--out", "runs.csv", "--json")
    (rescued,) = (home / "rescued").iterdir()
    assert (ran.code, len(ran.json["runs"]), len(rescued.read_text().splitlines())) == (2, 2, 3)
    assert "disk is full" in ran.err


@pytest.mark.parametrize(
    "text", ["instance,best\ntriangles,nan\n", 'instance,best\n"' + "x" * 200_000], ids=len
)
def test_unusable_best_known_values_are_refused(hta, text):
    Path("best.csv").write_text(text)
    assert hta("bench", "triangles.vrp", *QUICK, "--best-known", "best.csv", "--json").code == 2


def test_an_error_of_the_system_names_its_file(hta, monkeypatch):
    def fail(*_):
        raise OSError(errno.EIO, "Input/output error", "cache.bin")

    monkeypatch.setattr(solvers, "start", fail)
    ran = hta("solve", "triangles.vrp")
    assert ran.code == 2
    assert "cache.bin cannot be opened: Input/output error" in ran.err


def check_printing_to(stream):
    Path("plan.sol").write_text("Route #1: 1 2\nRoute #2: 3 4\n")
    command = [sys.executable, "-m", "hta_gui.cli", "check", "triangles.vrp", "plan.sol", "--out", "a.json"]
    environment = os.environ | {"PYTHONPATH": str(Path(solvers.__file__).parents[1])}
    ran = subprocess.run(command, stdout=stream, stderr=subprocess.PIPE, text=True, env=environment)
    assert Path("a.json").exists()
    return ran


def test_a_reader_that_has_left_is_no_error():
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "wb") as pipe:
        ran = check_printing_to(pipe)
    assert (ran.returncode, ran.stderr) == (0, "")


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_printing_to_a_full_disk_is_an_error():
    with Path("/dev/full").open("wb") as full:
        ran = check_printing_to(full)
    assert ran.returncode == 2
    assert "could not be printed" in ran.stderr


@pytest.mark.parametrize(
    ("arguments", "used", "dropped"),
    [
        (("--seed", 3, "--seed=4"), "4", "3"),
        (("--set", "tenure=1-2", "--set", "tenure=1-3"), "tenure=1-3", "tenure=1-2"),
        (("--column", "id=halves", "--column", "id=id"), "id=id", "id=halves"),
        (("--where", "halves=East", "--where", "halves=West"), "halves=West", "halves=East"),
    ],
)
def test_the_last_of_two_values_wins_with_a_warning(hta, arguments, used, dropped):
    ran = hta("solve", *GRID, *arguments, "--json")
    warning = f"{arguments[0]} was given more than once. “{used}” is used, and “{dropped}” was dropped."
    assert (ran.code, ran.json["warnings"][0], ran.err) == (0, warning, f"Warning: {warning}\n")


def test_no_warning_where_nothing_is_dropped(hta):
    twice = ("--seed", 3, "--seed", 3, "--json", "--json")
    assert hta("solve", *GRID, *twice, "--out", "a.csv", "--out", "b.csv").err == ""
    assert hta("bench", *GRID, *twice, "--set", "tenure=1-2", "--set", "tenure=1-3").err == ""


def test_a_project_that_was_saved_during_the_solve_is_not_replaced(hta, tmp_path, monkeypatch):
    project = tmp_path / "p.htaplan"
    hta("solve", write_triangles(tmp_path), "--iterations", 50, "--out", project)

    def save_meanwhile(run):
        write_project(project, read_project(project).with_options({"speed": 7}))
        return run

    monkeypatch.setattr("hta_gui.cli.solving._watched", save_meanwhile)
    ran = hta("solve", project, "--iterations", 50, "--out", project)
    assert (ran.code, read_project(project).dataset.options.speed) == (2, 7)
    assert "another program has saved it" in ran.err
    assert "The result is not lost" in ran.err
