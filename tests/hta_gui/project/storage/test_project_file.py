import dataclasses
import errno
import json
import os
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hta_gui.exports.registry import result_json
from hta_gui.formats.data.options import ReadOptions
from hta_gui.languages import wording_of
from hta_gui.project.files import open_content
from hta_gui.project.model import edits, scenarios
from hta_gui.project.model.content import Content
from hta_gui.project.storage.project_file import read_project, write_project
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.words import say, speak
from solvers import Budget, Message, Refusal
from tests.samples import write_triangles

FORMAT_1 = Path(__file__).parents[1] / "format-1"


def plain(value):
    """All that a value holds, in a form that `==` compares."""
    if isinstance(value, np.ndarray):
        return [shape.wkb for shape in value] if value.dtype == object else (value.dtype, value.tolist())
    if dataclasses.is_dataclass(value):
        return {field.name: plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return (value.kind, str(value)) if isinstance(value, Message) else value


def reopened(content, folder):
    write_project(folder / "saved.htaplan", content)
    return read_project(folder / "saved.htaplan")


@pytest.mark.parametrize(
    "example", [EXAMPLES[0], EXAMPLES[2], EXAMPLES[-1]], ids=lambda example: example.kind
)
def test_a_solved_project_opens_unchanged(example, tmp_path):
    dataset = dataclasses.replace(example.read(), readings={})  # they serve only the import
    content = Content(dataset).with_request(method="hta", budget=Budget(iterations=200, seed=7))
    content = content.with_setting("tenure", "3-9")
    solved = content.with_result(content.start_run().finish(), content).starting_from_plan(frozenset())
    solved = scenarios.kept(solved.with_display(tallies=("a", "b"), colours={"1": "#123456"}), "São João")
    assert solved.scenarios[0].solution.run_info.stages
    assert plain(reopened(solved, tmp_path)) == plain(solved)


@given(
    cells=st.lists(st.tuples(st.integers(0, 5), st.sampled_from(["id", "x", "name", "{nota}"]), st.text())),
    warning=st.text(),
    speed=st.none() | st.floats(1, 1e6),
)
def test_any_text_survives_saving_even_where_it_is_wrong(tmp_path, cells, warning, speed):
    content = edits.set_cells(open_content(write_triangles(tmp_path), ReadOptions()), "stops", cells)
    content = content.with_dataset(warnings=(Message("note", "{text}", text=warning),)).with_options(
        {"speed": speed}
    )
    assert plain(reopened(content, tmp_path)) == plain(content)


@pytest.mark.parametrize("kind", ["routing", "clustering", "districting"])
def test_projects_of_format_1_open_whole(kind):
    """These files are what users have saved. They must never be made again."""
    content = read_project(FORMAT_1 / f"{kind}.htaplan")
    expected = json.loads((FORMAT_1 / f"{kind}.json").read_text(encoding="utf-8"))
    result = json.loads(json.dumps(result_json(content)))
    if "routes" in expected:  # which have gained keys since
        result["routes"] = [{key: route[key] for key in expected["routes"][0]} for route in result["routes"]]
    assert {key: result[key] for key in expected} == expected
    assert (content.request.method, content.request.settings) == ("hta", {"tenure": "1-3"})
    assert content.solution.run_info.stages


def test_the_notes_in_format_1_are_worded_in_the_readers_language():
    notes = read_project(FORMAT_1 / "messages.htaplan").notes
    speak("pt_BR", wording_of("pt_BR"))
    assert say(notes[-1]).startswith("Unidades soltas antes do reparo: 0.")
    assert [note for note in notes if say(note) == str(note)] == []


def rewritten(source, target, name, change):
    with ZipFile(source) as old, ZipFile(target, "w") as new:
        for member in old.namelist():
            new.writestr(member, change(old.read(member)) if member == name else old.read(member))
    return target


def test_a_newer_format_is_refused_with_that_reason(tmp_path):
    newer = rewritten(
        FORMAT_1 / "routing.htaplan", tmp_path / "p.htaplan", "project.json", lambda _: '{"format": 99}'
    )
    with pytest.raises(Refusal, match="newer version"):
        read_project(newer)


@settings(max_examples=300)
@given(data=st.data(), kind=st.sampled_from(["routing", "clustering", "districting"]))
def test_a_damaged_project_opens_or_is_refused(tmp_path, data, kind):
    source, target = FORMAT_1 / f"{kind}.htaplan", tmp_path / "damaged.htaplan"

    def damage(whole):
        start = data.draw(st.integers(0, len(whole)))
        patch = data.draw(st.binary(max_size=3) | st.sampled_from([b"-1", b"9", b"null", b'""', b"[]"]))
        return whole[:start] + patch + whole[start + data.draw(st.sampled_from([1, 2, 4, 10**6])) :]

    with ZipFile(source) as zipped:
        member = data.draw(st.sampled_from([None, *zipped.namelist()]))
    if member is None:
        target.write_bytes(damage(source.read_bytes()))
    else:
        rewritten(source, target, member, damage)
    try:
        outcome = read_project(target).checked().dataset.kind
    except Refusal as refusal:
        outcome = kind if "damaged.htaplan" in str(refusal) else str(refusal)
    assert outcome == kind


@pytest.fixture
def earlier(tmp_path):
    path = tmp_path / "work.htaplan"
    path.write_bytes((FORMAT_1 / "routing.htaplan").read_bytes())
    yield path
    assert path.read_bytes() == (FORMAT_1 / "routing.htaplan").read_bytes()


def save_in_child(path, preparation):
    script = f"""
import os, signal, sys
from pathlib import Path
from hta_gui.project.storage import archive, project_file
content = project_file.read_project(Path({str(FORMAT_1 / "districting.htaplan")!r}))
{preparation}
project_file.write_project(Path({str(path)!r}), content)
"""
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)


def test_dying_in_the_middle_of_a_save_leaves_the_earlier_file(earlier):
    assert save_in_child(earlier, "archive.Archive.put_array = lambda *_: os._exit(9)").returncode == 9


@pytest.mark.skipif(os.name == "nt", reason="needs a limit on file size")
def test_a_full_disk_leaves_the_earlier_file(earlier):
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))"
    assert "disk is full" in save_in_child(earlier, limit).stderr
    assert list(earlier.parent.iterdir()) == [earlier]


def test_a_read_only_folder_leaves_the_earlier_file(earlier, monkeypatch):
    def forbid(*_, **__):  # permissions do not bind root, who may be running the tests
        raise PermissionError(errno.EACCES, "Permission denied")

    content = read_project(FORMAT_1 / "districting.htaplan")
    with monkeypatch.context() as patched:
        patched.setattr(os, "open", forbid)
        with pytest.raises(Refusal, match="read-only"):
            write_project(earlier, content)
