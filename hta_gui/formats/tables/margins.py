"""The rows of a sheet that are about the table, and not in it: totals and notes."""

import math
import re
from collections.abc import Sequence
from functools import cache

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.vocabulary import any_of, words

_MOST_TOTALS = 200


@cache
def _total() -> re.Pattern[str]:
    return re.compile(rf"{any_of(words('cells', 'total'))}\b.{{0,26}}", re.IGNORECASE)


def note_lines(body: dict[int, list[str]], width: int) -> list[int]:
    """Comments anywhere, and sentences below the last row."""

    def alone(row: list[str]) -> bool:
        return width > 2 and sum(map(bool, row)) == 1

    notes = [
        line for line, row in body.items() if row[0].startswith("# ") or (row[0][:1] == "#" and alone(row))
    ]
    for line, row in reversed(body.items()):
        if not (alone(row) and (row[0].count(" ") > 1 or ":" in row[0])):
            break
        notes.append(line)
    return notes


def total_lines(body: dict[int, list[str]]) -> list[int]:
    """A row called Total that adds up or lacks what all others have, or a nameless last one that adds up."""
    says_total = _total().fullmatch
    labelled = [line for line, row in body.items() if any(map(says_total, row[:4]))]
    if 0 < len(labelled) < min(len(body), _MOST_TOTALS):
        others = [body[line] for line in body.keys() - labelled]
        always = [index for index, column in enumerate(zip(*others, strict=False)) if all(column)]
        return [line for line in labelled if _is_total(body[line], others, always)]
    if len(body) < 3:
        return []
    *above, last = body.values()
    sums = [index for index, cell in enumerate(last) if cell]
    nameless = not last[0] and all(row[0] for row in above)
    return [max(body)] if nameless and all(_adds_up(last, above, index) for index in sums) else []


def _is_total(row: list[str], others: Sequence[list[str]], always: list[int]) -> bool:
    """A customer called Total Express has a position, which is two numbers that are no sums."""
    numbers = [index for index, cell in enumerate(row[:50]) if is_number(cell)]
    sums = sum(_adds_up(row, others, index) for index in numbers)
    sparse = sum(not any(row[index : index + 1]) for index in always) >= 2
    only_the_word = any(cell.isalpha() and _total().fullmatch(cell) for cell in row[:4])
    return 0 < len(numbers) <= 2 * sums or (sparse and (only_the_word or len(numbers) - sums < 2))


def _adds_up(row: list[str], others: Sequence[list[str]], index: int) -> bool:
    for decimal in ".,":
        try:
            total = cells.number_with(row[index], decimal)
            parts = [
                cells.number_with(other[index], decimal) for other in others if any(other[index : index + 1])
            ]
        except ValueError:
            continue
        if total and math.isclose(total, math.fsum(parts), rel_tol=1e-4):
            return True
    return False
