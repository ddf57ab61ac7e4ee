"""Names, locks and regional formats as Windows has them."""

import errno
import shutil
import sys
from pathlib import Path
from unittest.mock import MagicMock

import pytest
from pyproj import CRS

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.files import archives, csv_text, saving
from hta_gui.formats.kinds import plan_from_column, read_plan
from hta_gui.formats.reading import read
from hta_gui.formats.writers.layers import write_layer
from solvers.routing import Route, RoutingPlan
from tests.hta_gui.formats import samples
from tests.hta_gui.formats.samples import layer_file, pasted, refused, saved, squares, written


@pytest.fixture
def parts(tmp_path):
    """The files of a shapefile, by ending."""
    (tmp_path / "parts").mkdir()
    layer_file(tmp_path / "parts" / "map.shp", squares(2), pop=[3, 4])
    return {part.suffix: part for part in (tmp_path / "parts").iterdir()}


@pytest.mark.parametrize("name", ["Área de Trabalho", "urgente!", "a;b", "nº #2 (50%)"])
def test_maps_are_read_and_written_under_any_name(name, parts, tmp_path):
    (folder := tmp_path / name).mkdir()
    for ending, part in parts.items():
        shutil.copy(part, folder / f"{name}{ending}")
    dataset = read(folder / f"{name}.shp")
    write_layer(folder / f"{name}.gpkg", dataset, {"pop": [5, 6]}, dataset.shapes, [])
    assert dataset.tables["units"].column("pop") == ("3", "4")
    assert read(folder / f"{name}.gpkg").tables["units"].column("pop") == ("5", "6")


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig"])
def test_a_coordinate_system_with_accents_in_its_name(encoding, parts):
    system = parts[".prj"].read_text(encoding="ascii")
    written(parts[".prj"], system.replace('PROJCS["', 'PROJCS["Projeção_'), encoding)
    assert CRS(read(parts[".shp"]).source_crs).equals(samples.UTM)


@pytest.mark.parametrize("encoding", ["cp850", "utf-8"])
def test_a_zip_that_does_not_say_how_its_names_are_spelt(encoding, parts, tmp_path):
    name = "São João".encode(encoding)
    stand_in = "Z" * len(name)
    members = {stem + end: part.read_bytes() for stem in ("a", stand_in) for end, part in parts.items()}
    path = samples.zipped(tmp_path / "a.zip", members)
    written(path, path.read_bytes().replace(stand_in.encode(), name))
    assert "a.shp, São João.shp" in samples.warned(read(path), "first-sheet")
    assert len(samples.opened(path, sheet="sao joao").graph) == 2


def test_a_zip_is_unpacked_under_names_that_windows_allows(tmp_path):
    members = {"../up/AUX.SHP": b"", "../up/aux.dbf": b"", "other.dbf": b""}
    job = ReadContext(samples.zipped(tmp_path / "a.zip", members), ReadOptions())
    with archives.unpacked(job, archives.members_of(job)) as path:
        assert sorted(part.name for part in path.parent.iterdir()) == ["_AUX.dbf", "_AUX.shp"]


@pytest.mark.parametrize("name", ["con.csv", "NUL", "com1.graph.json", "rota 8:30.csv", "plano?.xlsx"])
def test_a_name_that_windows_forbids_is_refused_there(name, tmp_path, monkeypatch):
    monkeypatch.setattr(saving, "sys", MagicMock(platform="win32"))
    assert "does not allow" in str(refused(saving.require_writable, tmp_path / name))
    saving.require_writable(tmp_path / "conceição.csv")


def test_a_file_that_is_held_for_a_moment_is_saved(tmp_path, monkeypatch):
    def held_once(*paths):
        monkeypatch.undo()
        raise PermissionError(errno.EACCES, "in use")

    monkeypatch.setattr(Path, "replace", held_once)
    with saving.replacing(tmp_path / "a.csv") as temporary:
        temporary.write_bytes(b"new")
    assert (tmp_path / "a.csv").read_bytes() == b"new"


def test_no_part_of_a_shapefile_is_replaced_while_excel_holds_its_table(parts, monkeypatch):
    def open_unless_held(path, mode="r", *arguments, **named):
        if path.name == "map.dbf" and mode != "rb":
            raise PermissionError(errno.EACCES, "in use")
        return plain_open(path, mode, *arguments, **named)

    dataset, plain_open = read(parts[".shp"]), Path.open
    before = {part: part.read_bytes() for part in parts.values()}
    monkeypatch.setattr(Path, "open", open_unless_held)
    message = refused(write_layer, parts[".shp"], dataset, {"pop": [7]}, dataset.shapes[:1], [])
    assert "map.dbf was not saved: it is open in another program" in str(message)
    assert {part: part.read_bytes() for part in parts[".shp"].parent.iterdir()} == before


@pytest.fixture
def in_brazil(monkeypatch):
    registry = MagicMock(QueryValueEx=lambda key, name: ({"sList": ";", "sDecimal": ","}[name], 1))
    monkeypatch.setitem(sys.modules, "winreg", registry)
    monkeypatch.setattr(csv_text, "sys", MagicMock(platform="win32"))


@pytest.mark.usefixtures("in_brazil")
def test_routes_as_csv_suit_the_regional_format_and_read_back(tmp_path):
    dataset, plan = pasted(samples.STOPS), RoutingPlan((Route("1", ("007", "008", "009")),))
    path = saved(tmp_path / "a.csv", dataset, plan)
    header, first, *_ = path.read_text(encoding="utf-8").splitlines()
    assert header == "\ufeffvehicle;day;order;id;name;lat;lon;arrival;unserved;demand;service;open;close;type"
    assert first.startswith("1;1;1;007;Padaria São João;-22,8912;-47,0451;")
    assert read_plan(path, dataset) == plan
    as_excel_saves_it = path.read_text(encoding="utf-8-sig").replace(";00", ";")
    assert read_plan(written(path, as_excel_saves_it, "cp1252"), dataset) == plan


@pytest.mark.usefixtures("in_brazil")
def test_districts_as_csv_keep_the_commas_that_other_programs_need(tmp_path):
    units = pasted(samples.geojson(squares(2), pop=[1, 1], CD=["a", "b"]))
    assert (
        saved(tmp_path / "a.csv", units, plan_from_column(units, "CD")).read_bytes()
        == b"id,district\n1,a\n2,b\n"
    )
