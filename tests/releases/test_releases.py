"""What a release offered and saved must keep working. Its folder is recorded once, and never again."""

import dataclasses
import json
from zipfile import ZipFile

import pytest

from hta_gui.project.storage.project_file import read_project
from tests.releases.offer import FOLDER, KINDS, offer, printed_json, signature

RELEASES = sorted(path.parent.name for path in FOLDER.glob("*/offer.json"))


def recorded(release, name):
    return json.loads((FOLDER / release / name).read_bytes())


def cut_to(old, new):
    """`new` without the keys that were added since `old`, and with room for rounding in its fractions."""
    if isinstance(old, dict):
        return {key: cut_to(item, new[key]) for key, item in old.items() if key in new}
    if isinstance(old, list) and len(old) == len(new):
        return [cut_to(*pair) for pair in zip(old, new, strict=True)]
    return pytest.approx(new) if isinstance(old, float) else new


def test_the_first_release_is_recorded():
    assert "1c1a41e" in RELEASES


@pytest.mark.parametrize("release", RELEASES)
def test_all_that_was_offered_is_still_there(release):
    now = offer(release)
    gone = {subject: set(facts) - now[subject] for subject, facts in recorded(release, "offer.json").items()}
    assert {subject: facts for subject, facts in gone.items() if facts} == {}


@pytest.mark.parametrize(
    ("later", "is_compatible"),
    [
        (lambda a, b=1, c=2: None, True),
        (lambda a, b=1, *, c: None, False),
        (lambda a, c=2, b=1: None, False),
        (lambda a, *, b=1: None, False),
        (lambda a, b=2: None, False),
        (lambda x, b=1: None, False),
    ],
)
def test_a_signature_may_only_gain_optional_parameters_at_its_end(later, is_compatible):
    assert (set(signature(lambda a, b=1: None)) <= set(signature(later))) == is_compatible


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("release", RELEASES)
def test_a_stored_project_scores_as_it_did(release, kind):
    then = recorded(release, f"{kind}.json")
    assert then == cut_to(then, printed_json("check", FOLDER / release / f"{kind}.htaplan"))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("release", RELEASES)
def test_a_stored_project_opens_whole(release, kind):
    path = FOLDER / release / f"{kind}.htaplan"
    content = read_project(path)
    with ZipFile(path) as stored:
        head = json.loads(stored.read("project.json"))
        for name, table in content.dataset.tables.items():
            cells = json.loads(stored.read(f"tables/{name}.json")).values()
            assert list(map(list, table.columns.values())) == list(cells)
    present, kept = head["scenarios"]
    (scenario,) = content.scenarios
    assert scenario.name == kept["name"]
    for then, now in (
        (head["data"]["options"], content.dataset.options),
        (kept["options"], scenario.options),
        (head["display"], content.display),
    ):
        assert then == cut_to(then, dataclasses.asdict(now))
    assert sorted(content.request.locked) == present["request"]["locked"]
    assert content.request.start.ids == tuple(present["request"]["start"]["ids"])
    assert content.solution.run_info.iterations == present["solution"]["run"]["iterations"]
