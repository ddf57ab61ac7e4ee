"""Cells that stand for no district or no area."""

import re
from collections.abc import Sequence

import numpy as np

from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.vocabulary import words
from solvers import Message
from solvers.internal import Floats

# The US Census Bureau writes ZZ or ZZZ, after the state's code in a GEOID. Districtr writes -1.
_NO_DISTRICT = re.compile(r"\d*z{2,}|-1([.,]0+)?")
_ZERO = re.compile(r"0+([.,]0+)?")
_FAR_FROM_IDEAL = 0.5


def without_district_marks(names: Sequence[str], notes: list[Message]) -> list[str]:
    labels = {name for name in set(names) if _NO_DISTRICT.fullmatch(folded(name))} | _empty_marks(names)
    labels |= {name for name in set(names) if folded(name) in words("maps", "no_district")}
    return _blanked(names, labels, notes)


def without_zero(
    names: Sequence[str], districts: int | None, population: Floats, notes: list[Message]
) -> Sequence[str]:
    """Some programs number districts from 0, and others write 0 for none."""
    labels = set(names) - {""}
    zeros = set(filter(_ZERO.fullmatch, labels))
    others = labels - zeros
    if not zeros or (not others and districts in (None, 1)):
        return names
    if districts is not None and (len(others) == districts or str(districts) in others):
        return _blanked(names, zeros, notes)
    if districts == len(labels):
        return names
    people = population[np.isin(names, list(zeros))].sum()
    if not people and population.any():
        return _blanked(names, zeros, notes)
    if abs(people * len(labels) - population.sum()) > _FAR_FROM_IDEAL * population.sum():
        template = "0 was taken as a district. If it means none, give --districts {count}."
        notes.append(Message("district-zero", template, count=len(others)))
    return names


def area_names(column: str, cells: Sequence[str], notes: list[Message]) -> list[str]:
    """Without `NA` and its like."""
    marks = _empty_marks(cells)
    if marks:
        template = "In {column}, {marks} was taken as no area. If it is one, give it another name."
        notes.append(Message("no-area", template, column=column, marks=sorted(marks)))
    elif "NA" in cells:
        template = (
            "In {column}, NA was taken as an area, like the other codes. If it means none, empty its cells."
        )
        notes.append(Message("no-area", template, column=column))
    return ["" if cell in marks else cell for cell in cells]


def _empty_marks(cells: Sequence[str]) -> set[str]:
    """Among other codes of two capitals, NA is Naples or Namibia."""
    labels = set(cells) - {""}
    marks = {label for label in labels if folded(label) in words("maps", "nothing")}
    others = labels - marks
    return marks - {"NA"} if others and all(re.fullmatch("[A-Z]{2}", label) for label in others) else marks


def _blanked(names: Sequence[str], marks: set[str], notes: list[Message]) -> list[str]:
    if marks:
        template = "{marks} was taken as no district, for {count} {count:unit|units}."
        count = sum(name in marks for name in names)
        notes.append(Message("no-district", template, marks=sorted(marks), count=count))
    return ["" if name in marks else name for name in names]
