"""Whatever befalls a project's file, it is refused as damaged or opens as it was saved."""

import json
import random
import struct
from zipfile import ZipFile

import numpy as np
import pytest

from hta_gui.formats.data.dataset import Matrix
from hta_gui.project.model.road_matrix import RoadMatrix, TravelSource
from hta_gui.project.storage.project_file import read_project, write_project
from solvers import Refusal
from tests.hta_gui.project.storage.test_project_file import FORMAT_1, plain, rewritten


def by_road():
    content = read_project(FORMAT_1 / "routing.htaplan")
    ids, values = content.dataset.distances.ids, content.dataset.distances.values
    where = (np.zeros((len(ids), 2)), np.zeros(len(ids)))
    roads = RoadMatrix(ids, values, TravelSource("extract", "town.osm"), "1", *where)
    return content.with_dataset(distances=roads, durations=Matrix(ids, 2 * values))


CONTENTS = {
    "roads": by_road,
    "map": lambda: read_project(FORMAT_1 / "districting.htaplan"),
    "plain map": lambda: CONTENTS["map"]().with_dataset(crs=None, source_crs=None),
}


def without_list(head):
    return json.dumps({key: value for key, value in json.loads(head).items() if key != "members"})


@pytest.fixture(params=[(name, listed) for name in CONTENTS for listed in (True, False)], ids=str)
def saved(request, tmp_path):
    """With a list of its members, or without one as the first release saved it."""
    name, listed = request.param
    write_project(path := tmp_path / "saved.htaplan", CONTENTS[name]())
    return path if listed else rewritten(path, tmp_path / "first.htaplan", "project.json", without_list)


def opened(path):
    """None if it is refused as damaged."""
    try:
        return plain(read_project(path))
    except Refusal as refusal:
        return None if refusal.message.kind == "damaged-project" else refusal.message


def test_flipped_bits_and_cut_ends(saved, tmp_path):
    whole, expected, draw = saved.read_bytes(), plain(read_project(saved)), random.Random(1)
    directory = whole.index(b"PK\x01\x02")
    for trial in range(150):
        data, at = bytearray(whole), draw.randrange(directory * (trial % 2), len(whole))
        data[at] ^= 1 << draw.randrange(8)
        (path := tmp_path / "damaged.htaplan").write_bytes(data if trial % 10 else whole[:at])
        assert opened(path) in (None, expected), at


def test_no_member_can_go(saved, tmp_path):
    with ZipFile(saved) as whole:
        for gone in [*whole.namelist(), "shapes/", "durations/", "graph/", "traces/"]:
            kept = [name for name in whole.namelist() if not name.startswith(gone)]
            with ZipFile(path := tmp_path / "damaged.htaplan", "w") as damaged:
                for name in kept:
                    damaged.writestr(name, whole.read(name))
            assert (opened(path) is None) == (kept != whole.namelist()), gone


def test_members_that_only_the_directory_has_lost_are_missed(tmp_path):
    """An entry's comment grows over the entries of a matrix, which a project need not have."""
    data = bytearray((FORMAT_1 / "routing.htaplan").read_bytes())
    before, first, after = (
        data.rindex(n) - 46 for n in (b"tables/depots", b"distances/ids", b"project.json")
    )
    struct.pack_into("<H", data, before + 32, after - first)
    (path := tmp_path / "damaged.htaplan").write_bytes(data)
    assert opened(path) is None


def test_a_member_that_was_cut_and_zipped_again(tmp_path):
    write_project(path := tmp_path / "saved.htaplan", by_road())
    cut = rewritten(path, tmp_path / "cut.htaplan", "traces/0.csv", lambda text: text.splitlines()[0])
    assert opened(cut) is None


def test_what_another_zip_program_adds_is_no_damage(saved):
    expected = plain(read_project(saved))
    with ZipFile(saved, "a") as zipped:
        zipped.mkdir("tables")
        zipped.writestr("__MACOSX/._project.json", "")
    assert opened(saved) == expected
