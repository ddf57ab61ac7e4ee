"""Plans that give each unit or point a district or a cluster."""

import dataclasses
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from hta_gui.formats.data.codes import FILE_ROW, keys_of
from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.matching import bare_code, matcher
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.documents import cell_text, expecting
from hta_gui.formats.files.sources import Source
from hta_gui.formats.plans.groups import group_column
from hta_gui.formats.plans.tables import plan_column_name, plan_document, plan_table
from solvers.internal import Phrase

_ROWS_LEFT_OUT = ("repeated-rows", "merged-rows", "covering-polygon")


def read_assignment(context: ReadContext, source: Source, dataset: Dataset, id_column: str) -> list[str]:
    """The name of each row's group, or "" for none."""
    if (document := plan_document(context, source, dataset)) is not None:
        with expecting(context, Phrase("a plan")):
            # Districtr gives each unit a list of districts.
            groups = {key: g[0] if isinstance(g, list) else g for key, g in document["assignment"].items()}
            pairs = ((key, cell_text(group)) for key, group in groups.items())
            return _by_row(context, dataset, id_column, pairs)
    table = plan_table(context, source)
    if len(table.columns) > 1:
        key = _key_column(context, table, dataset, id_column)
        if group := group_column(context, table.without(key), dataset):
            rows = zip(table.columns[key], table.columns[group], strict=True)
            return _by_row(context, dataset, id_column, rows, key)
    template = (
        "{file} is not a plan. It needs the columns id, and district or cluster. "
        "Name another column of districts with --plan-column."
    )
    raise context.refusal("bad-plan", template)


def following_rows(plan: Any, old_ids: Sequence[str], ids: Sequence[str]) -> Any:
    """The plan for rows that were added or removed since it was made."""
    group_of = dict(zip(old_ids, plan.assignment.tolist(), strict=True))
    return dataclasses.replace(plan, assignment=np.array([group_of.get(name, -1) for name in ids]))


def _key_column(context: ReadContext, table: Table, dataset: Dataset, id_column: str) -> str:
    """The one that has most of the input's ids. Of equals, one that is named as an id, or else the first."""
    own = next(iter(dataset.tables.values()))
    ids = set(map(bare_code, own.column(id_column)))
    named = [plan_column_name(table, "id"), find_column(table, dataset.roles.get("id", ""))]
    group = find_column(table, context.options.columns.get("group", "")) or plan_column_name(table, "group")
    names = [name for name in (*filter(None, named), *table.columns) if name != group] or list(table.columns)
    distinct = [name for name in names[1:] if len(set(table.columns[name])) == len(table)]
    spelt = matcher(ids)
    return max(
        [names[0], *distinct], key=lambda name: len(ids & {spelt(bare_code(c)) for c in table.columns[name]})
    )


def _by_row(
    context: ReadContext, dataset: Dataset, id_column: str, pairs: Iterable[tuple[str, str]], header: str = ""
) -> list[str]:
    """The keys are the ids, or else the values of any column that has them all, or the rows' numbers."""
    groups: dict[str, str] = {}
    twice = set()
    for key, group in pairs:
        if groups.setdefault(key, group) != group:
            twice.add(key)
    if twice:
        raise context.refusal(
            "repeated-id", "{file} assigns {id} twice. Keep one of its rows.", id=sorted(twice)
        )
    table = next(iter(dataset.tables.values()))
    ids = table.column(id_column)
    if not groups:
        return [""] * len(ids)
    # A plan may still list the rows that reading the map has merged or left out.
    gone = sum(note.values.get("rows", 0) for note in dataset.warnings if note.kind in _ROWS_LEFT_OUT)
    for name, column in _keys(table, id_column, header, dataset.graph is not None):
        own = _respelt(groups, column)
        spare = sorted(own.keys() - set(column))
        is_complete = len(own) - len(spare) == len(column)
        if (is_complete and len(spare) <= gone) or (name == id_column and not spare):
            _note_keys(context, name, id_column, spare)
            return [own.get(key, "") for key in column]
    unknown = sorted(_respelt(groups, ids).keys() - set(ids))
    template = (
        "The input lacks {count} {count:id|ids} of {file}: {ids}. Is it a plan for another input or --id?"
    )
    raise context.refusal("other-plan", template, count=len(unknown), ids=unknown)


def _respelt(groups: dict[str, str], keys: Sequence[str]) -> dict[str, str]:
    """The groups under the input's own spelling of each key."""
    own = dict(zip(map(bare_code, keys), keys, strict=True)) | dict(zip(keys, keys, strict=True))
    spelt = matcher(own)
    return {own.get(key) or own.get(spelt(bare_code(key)), key): group for key, group in groups.items()}


def _keys(table: Table, id_column: str, header: str, is_map: bool) -> Iterator[tuple[str, Sequence[str]]]:
    """The columns that a plan's keys may be of, the likeliest first."""
    yield id_column, table.column(id_column)
    columns = dict(table.columns)
    if is_map:
        columns.setdefault(FILE_ROW, tuple(str(row + 1) for row in range(len(table))))
    for name in dict.fromkeys([find_column(table, header) or "", *keys_of(table), FILE_ROW, *columns]):
        if name in columns and name != id_column and len(set(columns[name])) == len(table):
            yield name, columns[name]


def _note_keys(context: ReadContext, name: str, id_column: str, spare: list[str]) -> None:
    if name == FILE_ROW:
        template = (
            "The ids of {file} were taken as row numbers, which hold only while the map keeps its order. "
            "Export the plan again to give it the codes of {column}."
        )
        context.warn("row-number-plan", template, column=id_column)
    elif name != id_column:
        template = (
            "The ids of {file} are those of the column {name}, not of {column}, and were matched by it."
        )
        context.warn("other-ids", template, name=name, column=id_column)
    if spare:
        template = "{file} also lists rows that were merged or left out of the map: {names}."
        context.warn("unmatched-rows", template, names=spare)
