"""Takes a corrected list of orders, points or vehicles into a document, around the user's own edits."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from hta_gui.formats.data.cells import number
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.dataset import Dataset, roles_in
from hta_gui.formats.data.table import Table
from hta_gui.project.model.addition import TOPIC, Addition, Change
from hta_gui.project.model.content import TABLE_TITLES, Content
from hta_gui.project.model.edits import POSITION_COLUMNS, with_strays_noted, without_idle_locks
from hta_gui.project.model.row_matching import are_the_same_places, matching_ids, with_free_ids
from hta_gui.project.model.solving_again import as_the_next_start
from solvers import Message, Refusal
from solvers.internal import Phrase

ADDED, CHANGED, GONE = Phrase("added"), Phrase("changed"), Phrase("gone")
_LEFT_OUT = Phrase("stays removed")
_OF_A_START = ("only-addresses", "named-fleet", "guessed-depot")  # notes that suit only a first import
_Rows = dict[str, dict[str, str]]  # by id


class _Merged(NamedTuple):
    table: Table
    original: Table
    changes: list[Change]
    spared: list[str]


def merged(content: Content, revision: Dataset, as_new_rows: bool = False) -> Addition:
    """Rows are matched by id. With `as_new_rows` none are, and all the places of the file are added."""
    dataset, main = content.dataset, content.kind.main_table
    if revision.metric != dataset.metric and "globe" in (revision.metric, dataset.metric):
        template = "{file} and this plan do not both have latitude and longitude, so nothing was changed."
        raise Refusal(Message("no-common-ground", template, file=revision.name))
    parts = {
        name: _merged(dataset, name, _with_known_ids(content, revision, name, as_new_rows), as_new_rows)
        for name in ([main] if as_new_rows else revision.tables)
    }
    changes = tuple(change for part in parts.values() for change in part.changes)
    news = tuple(_news(revision.name, parts))
    spared = tuple(parts[main].spared) if main in parts else ()
    if all(change.what == _LEFT_OUT for change in changes):
        return Addition(content, news, changes, spared=spared)
    tables = {name: part.table for name, part in parts.items()}
    originals = {name: part.original for name, part in parts.items() if name in dataset.originals}
    revised = content.with_dataset(
        tables={**dataset.tables, **tables},
        originals={**dataset.originals, **originals},
        roles={**revision.roles, **dataset.roles},
        readings={},
    )
    if (days := getattr(revision.options, "days", 1)) > content.days:
        revised = revised.with_options({"days": days})
    notes = [
        note for note in revision.warnings if note not in dataset.warnings and note.kind not in _OF_A_START
    ]
    revised = with_strays_noted(without_idle_locks(revised).with_notes(TOPIC, [*news, *notes]))
    return Addition(as_the_next_start(revised), news, changes, spared=spared)


def _with_known_ids(content: Content, revision: Dataset, name: str, as_new_rows: bool) -> Table:
    dataset, revised = content.dataset, revision.tables[name]
    known = _table({**_rows(dataset.tables[name]), **_rows(dataset.originals.get(name, Table()))})
    has_ids = "id" in roles_in(revision, name) or name == "vehicles"  # a fleet has only its order to go by
    _require_distinct_ids(revision.name, revised)
    found = [None] * len(revised) if as_new_rows else matching_ids(known, revised, has_ids)
    is_main = name == content.kind.main_table
    if is_main and len(known) and not as_new_rows and not are_the_same_places(known, revised, found):
        template = (
            "{file} has ids of this plan, but for other places, so nothing was changed."
            if any(found)
            else "No row of {file} matches one of this plan, so nothing was changed."
        )
        raise Refusal(Message("other-rows", template, file=revision.name))
    return with_free_ids(revised, found, set(known.column("id")))


def _require_distinct_ids(file: str, table: Table) -> None:
    if repeated := [name for name, times in Counter(table.column("id")).items() if times > 1]:
        template = "{file} has several rows for {ids}, so they cannot be matched. Give each its own id."
        raise Refusal(Message("repeated-id", template, file=file, ids=repeated))


def _merged(dataset: Dataset, name: str, revised: Table, only_adds: bool) -> _Merged:
    """The file's changes since it was last read are made, and the user's own stay."""
    table = dataset.tables[name]
    _require_distinct_ids(dataset.name, table)
    rows, base, incoming = _rows(table), _rows(dataset.originals.get(name, table)), _rows(revised)
    changes: list[Change] = []
    for key, cells in incoming.items():
        if key in rows:
            for column, text in _changed_cells(base.get(key, rows[key]), rows[key], cells):
                changes.append(Change(name, key, CHANGED, column, rows[key].get(column, ""), text))
                rows[key][column] = text
        elif key in base:
            changes.append(Change(name, key, _LEFT_OUT))
        else:
            changes.append(Change(name, key, ADDED))
            rows[key] = cells
    lacking = [] if only_adds else [key for key in base if key not in incoming]
    # A list with less than half of the rows corrects those, and says nothing of the others.
    is_short = 2 * len(lacking) > len(base) and (name != "vehicles" or len(lacking) < len(base))
    for key in () if is_short else lacking:
        del base[key]
        if rows.pop(key, None) is not None:
            changes.append(Change(name, key, GONE))
    original = base | {key: base.get(key, {}) | cells for key, cells in incoming.items()}
    return _Merged(_table(rows), _table(original), changes, [key for key in lacking if key in rows])


def _changed_cells(
    base: dict[str, str], own: dict[str, str], cells: dict[str, str]
) -> Iterator[tuple[str, str]]:
    """A row with only an address keeps its pin, unless the address has changed."""
    has_moved = cells.get("address", base.get("address", "")) != base.get("address", "")
    for column, text in cells.items():
        is_news = text != base.get(column, "")
        if column in POSITION_COLUMNS and not text:
            is_news = has_moved
        if is_news and not _are_equal(text, own.get(column, "")):
            yield column, text


def _are_equal(one: str, other: str) -> bool:
    return one == other or (is_number(one) and is_number(other) and number(one) == number(other))


def _rows(table: Table) -> _Rows:
    lines = (
        dict(zip(table.columns, cells, strict=True)) for cells in zip(*table.columns.values(), strict=True)
    )
    return {line.get("id") or str(row): line for row, line in enumerate(lines, 1)}


def _table(rows: _Rows) -> Table:
    return Table.of_rows(list(rows.values()))


def _news(file: str, parts: dict[str, _Merged]) -> Iterator[Message]:
    if not any(part.changes for part in parts.values()):
        yield Message("no-change", "{file} changes nothing.", file=file)
    for name, part in parts.items():
        counts = Counter(what for what, _ in {(change.what, change.id) for change in part.changes})
        if part.changes:
            template = "{title} from {file}: {added} added, {changed} changed, {gone} gone."
            figures = {"added": counts[ADDED], "changed": counts[CHANGED], "gone": counts[GONE]}
            yield Message("revised-rows", template, title=TABLE_TITLES[name], file=file, **figures)
        if count := counts[_LEFT_OUT]:
            template = "{count} {count:row|rows} that you had removed {count:stays|stay} out."
            yield Message("removed-rows", template, count=count)
        if part.spared:
            template = "The file lacks {count} other {count:row|rows}, which {count:was|were} kept."
            yield Message("spared-rows", template, count=len(part.spared))
