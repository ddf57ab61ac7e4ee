"""Plans that give each unit or point a district or a cluster."""

import dataclasses
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.files.documents import cell_text, expecting
from hta_gui.formats.files.sources import Source
from hta_gui.formats.plans.tables import plan_column, plan_document, plan_table
from solvers.internal import Phrase


def read_assignment(context: ReadContext, source: Source, dataset: Dataset, id_column: str) -> list[str]:
    """The name of each row's group, or "" for none."""
    if (document := plan_document(context, source, dataset)) is not None:
        with expecting(context, Phrase("a plan")):
            # Districtr gives each unit a list of districts.
            groups = {key: g[0] if isinstance(g, list) else g for key, g in document["assignment"].items()}
            pairs = ((key, cell_text(group)) for key, group in groups.items())
            return _by_row(context, dataset, id_column, pairs)
    table = plan_table(context, source)
    if len(table.columns) < 2 or (len(table.columns) > 2 and not plan_column(table, "group")):
        template = "{file} is not a plan. It needs the columns id, and district or cluster."
        raise context.refusal("bad-plan", template)
    first, *_, last = table.columns.values()
    keys = plan_column(table, "id") or table.columns.get(dataset.roles.get("id", "")) or first
    return _by_row(context, dataset, id_column, zip(keys, plan_column(table, "group") or last, strict=True))


def following_rows(plan: Any, old_ids: Sequence[str], ids: Sequence[str]) -> Any:
    """The plan for rows that were added or removed since it was made."""
    group_of = dict(zip(old_ids, plan.assignment.tolist(), strict=True))
    return dataclasses.replace(plan, assignment=np.array([group_of.get(name, -1) for name in ids]))


def _by_row(
    context: ReadContext, dataset: Dataset, id_column: str, pairs: Iterable[tuple[str, str]]
) -> list[str]:
    """The keys are the ids, or else the values of any column that has them all."""
    groups: dict[str, str] = {}
    for key, group in pairs:
        if groups.setdefault(key, group) != group:
            raise context.refusal("repeated-id", "{file} assigns {id} twice. Keep one of its rows.", id=key)
    (table,) = dataset.tables.values()
    ids = table.column(id_column)
    for column in (ids, *(other for other in table.columns.values() if len(set(other)) == len(other))):
        own = dict(zip(map(matcher(column), groups), groups.values(), strict=True))
        if own and set(own) <= set(column) and (column is ids or len(own) == len(column)):
            return [own.get(key, "") for key in column]
    if not groups:
        return [""] * len(ids)
    unknown = sorted(set(map(matcher(ids), groups)) - set(ids))
    template = (
        "The input lacks {count} {count:id|ids} of {file}: {ids}. Is it a plan for another input or --id?"
    )
    raise context.refusal("other-plan", template, count=len(unknown), ids=unknown)
