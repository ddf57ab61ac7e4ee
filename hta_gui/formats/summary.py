"""What was read, for `hta inspect`."""

from dataclasses import dataclass
from typing import Any

from hta_gui.column_titles import column_title
from hta_gui.formats.building.causes import by_cause
from hta_gui.formats.building.places import AWAITING_POSITIONS
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.kinds import KINDS
from hta_gui.formats.understanding import Understood, understood
from hta_gui.words import number, say, tr
from solvers import Message
from solvers.internal import Phrase

_IF_NONE = {"vehicles": Phrase("as many as needed"), "population": Phrase("not chosen")}


@dataclass(frozen=True)
class Inspection:
    """Wrong cells count as empty in the totals."""

    dataset: Dataset
    figures: dict[str, Any]
    columns: list[Understood]
    faults: list[Message]  # one for each cause

    @property
    def notes(self) -> list[Message]:
        return [*self.dataset.warnings, *KINDS[self.dataset.kind].option_notes(self.dataset), *self.faults]

    @property
    def refusal(self) -> Message | None:
        """The first cause of wrong cells. An address that is still to be looked up is none."""
        return next(
            (fault for fault in self.faults if fault.values["remedy"] not in AWAITING_POSITIONS), None
        )

    def as_json(self) -> dict[str, Any]:
        return {
            "problem": self.dataset.kind,
            **self.figures,
            "columns": dict(self.dataset.roles),
            "readings": list(map(_reading_json, self.columns)),
            "warnings": list(map(str, self.notes)),
        }

    def figure_rows(self) -> list[tuple[str, str]]:
        rows = [(tr("Problem"), tr(noun(self.dataset.kind)))]
        for key, label in KINDS[self.dataset.kind].labels.items():
            figure = self.figures[key]
            rows.append((tr(label), tr(_IF_NONE[key]) if figure is None else number(figure)))
        return rows

    def column_rows(self) -> list[tuple[str, ...]]:
        """With a row of headings."""
        rows = [(tr("Column"), tr("Role"), tr("Range"), tr("Total"), tr("Typed → understood"))]
        for about in self.columns:
            role = say(column_title(about.role))
            if about.table != KINDS[self.dataset.kind].main_table:
                role += f" ({tr(noun(about.table))})"
            examples = "  |  ".join(f"{typed[:40]} → {read}" for typed, read in about.examples)
            rows.append((about.column, role, about.range_text, about.total_text, examples))
        return list(rows)


def inspected(dataset: Dataset) -> Inspection:
    faults: list[Message] = []
    figures = KINDS[dataset.kind].inspect(dataset, faults)
    return Inspection(dataset, figures, understood(dataset), by_cause(faults))


def inspect_json(dataset: Dataset) -> dict[str, Any]:
    return inspected(dataset).as_json()


def _reading_json(about: Understood) -> dict[str, Any]:
    examples = [{"typed": typed, "read": read} for typed, read in about.examples]
    figures = {"min": about.low, "max": about.high, "total": about.total, "unit": about.unit}
    return {"table": about.table, "role": about.role, "column": about.column, **figures, "examples": examples}
