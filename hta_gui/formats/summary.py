"""What was read, for `hta inspect`."""

from typing import Any

from hta_gui.column_titles import column_title
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.kinds import KINDS
from hta_gui.words import number, tr
from solvers import Message
from solvers.internal import Phrase

_MOST_FAULTS = 20
_IF_NONE = {"vehicles": Phrase("as many as needed"), "population": Phrase("not chosen")}


def inspect_json(dataset: Dataset) -> dict[str, Any]:
    figures, notes = _inspected(dataset)
    return {
        "problem": dataset.kind,
        **figures,
        "columns": dict(dataset.roles),
        "warnings": list(map(str, notes)),
    }


def inspect_rows(dataset: Dataset) -> tuple[list[tuple[str, str]], list[Message]]:
    """The same for people: labels and values in their language, and the warnings."""
    figures, notes = _inspected(dataset)
    rows = [(tr("Problem"), tr(noun(dataset.kind)))]
    for key, label in KINDS[dataset.kind].labels.items():
        rows.append((tr(label), tr(_IF_NONE[key]) if figures[key] is None else number(figures[key])))
    for key, column in dataset.roles.items():
        table, _, role = key.rpartition(".")
        template = "Column for {role} ({table})" if table else "Column for {role}"
        rows.append((tr(template, role=column_title(role), table=noun(table)), column))
    return rows, notes


def _inspected(dataset: Dataset) -> tuple[dict[str, Any], list[Message]]:
    """Wrong cells count as empty in the totals, and are listed among the warnings."""
    faults: list[Message] = []
    counts = KINDS[dataset.kind].inspect(dataset, faults)
    if len(faults) > _MOST_FAULTS:
        template = "{count} more {count:cell is|cells are} wrong."
        faults[_MOST_FAULTS:] = [Message("more-faults", template, count=len(faults) - _MOST_FAULTS)]
    return counts, [*dataset.warnings, *faults]
