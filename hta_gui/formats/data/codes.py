"""Which columns tell a map's units apart, judged by their names and their values."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import IntEnum

from hta_gui.formats.data.map_words import is_called, letters_of, mentions
from hta_gui.formats.data.table import Table

FILE_ROW = "file_row"  # each unit's row in its file, where that is not its place in the map

_SAMPLE_ROWS = 200
_CODE = re.compile(r"(?=.*\d)[A-Za-z0-9][\w./:-]{1,39}")
_FIGURE = re.compile(r"[+-]?\d*[.,]\d+([eE][+-]?\d+)?|\d{4}-\d\d-\d\d.*|\d\d?/\d\d?/\d{2,4}.*")
_NUMBERED_FEATURE = re.compile(r"([^\W\d][\w:-]{3,})\.(\d+|fid-.*)")  # as a map server writes: layer.17
_GUID = re.compile(r"\{?[0-9A-Fa-f-]{32,36}\}?")
_LONGEST_SERIAL = 7
_COUNTED = ("population", "people", "total", "measure", "other_things")


class Key(IntEnum):
    """What a column that tells rows apart holds. The first serves best as an id."""

    OFFICIAL = 0  # a census office's code
    OWN = 1  # called just id or code
    NAMED = 2  # called a code of something
    UNNAMED = 3  # only looks like codes
    COUNTING = 4  # called an id, but counts 1, 2, 3
    NAME = 5
    ROW_NUMBER = 6


def keys_of(table: Table) -> dict[str, Key]:
    """The columns that could be the id, the best first. A few of a code's values may repeat."""
    kinds = {name: kind for name, cells in table.columns.items() if (kind := _kind(name, cells)) is not None}
    distinct = {name: len(set(table.columns[name]) - {""}) for name in kinds}
    whole = [name for name in kinds if distinct[name] == len(table)]
    repeating = [
        name
        for name, kind in kinds.items()
        if name not in whole and _may_repeat(name, kind, distinct[name] / len(table))
        if not _is_local(table, name, kind)
        if not any(_is_finer(table, other, kinds[other], name, kind) for other in whole)
    ]
    ranked = sorted([*whole, *repeating], key=lambda name: (kinds[name], -distinct[name]))
    return {name: kinds[name] for name in ranked}


def is_counting(cells: Sequence[str]) -> bool:
    """Whole numbers from 0 or 1 on, in any order and with few gaps, as row numbers are."""
    if not cells or not all(_is_serial(cell) for cell in cells):
        return False
    numbers = set(map(int, cells))
    return min(numbers) <= 1 and max(numbers) <= 1.5 * len(numbers)


def names_a_code(name: str) -> bool:
    letters = letters_of(name)
    return (
        is_called(name, "official_id") or mentions(name, "id") or letters.endswith(("code", "fips", "geoid"))
    )


def _is_serial(cell: str) -> bool:
    return cell.isdecimal() and len(cell) <= _LONGEST_SERIAL and (cell[0] != "0" or cell == "0")


def _kind(name: str, cells: Sequence[str]) -> Key | None:
    sample = [cell for cell in cells[:_SAMPLE_ROWS] if cell]
    if not sample or letters_of(name) == "cd":  # alone, it is a congressional district
        return None
    if _numbers_rows(name, sample):
        return Key.ROW_NUMBER
    if is_called(name, "official_id"):
        return Key.OFFICIAL
    if names_a_code(name) or is_called(name, "row_number"):
        if is_counting(cells):
            return Key.COUNTING
        return Key.OWN if is_called(name, "id") else Key.NAMED
    if _look_like_codes(name, sample):
        return Key.UNNAMED
    return Key.NAME if mentions(name, "name") else None


def _numbers_rows(name: str, sample: list[str]) -> bool:
    """A program gave them, and will give others when the map is exported again."""
    if is_called(name, "row_number") and all(_is_serial(cell) or _GUID.fullmatch(cell) for cell in sample):
        return True
    layers = {found and found[1] for found in map(_NUMBERED_FEATURE.fullmatch, sample)}
    return len(layers) == 1 and None not in layers and mentions(name, "id", "row_number")


def _look_like_codes(name: str, sample: list[str]) -> bool:
    """Letters with digits, or digits of one width that no count would keep."""
    if not all(map(_CODE.fullmatch, sample)) or any(map(_FIGURE.fullmatch, sample)):
        return False
    if not all(map(str.isdecimal, sample)):
        return sum(map(str.isdecimal, sample)) < len(sample) / 2 or len(set(map(len, sample))) == 1
    width, count = Counter(map(len, sample)).most_common(1)[0]
    if mentions(name, *_COUNTED) or is_called(name, "official_population") or count < 0.9 * len(sample):
        return False
    # Counts of one width are common among a few rows, but they do not begin alike.
    begin_alike = len({cell[: width // 2] for cell in sample}) <= len(sample) / 2
    return any(cell[0] == "0" for cell in sample) or (
        width >= 5 and (begin_alike or count == len(sample) > 30)
    )


def _may_repeat(name: str, kind: Key, share: float) -> bool:
    if kind == Key.OFFICIAL:
        return share >= 0.5
    is_of_groups = mentions(name, "district") or is_called(name, "official_district")
    if kind == Key.COUNTING:
        return share > 0.5 and is_called(name, "id") and not is_of_groups
    return kind <= Key.UNNAMED and share > (0.9 if is_of_groups else 0.5)


def _is_local(table: Table, name: str, kind: Key) -> bool:
    """Whether a code repeats by chance or starts again in each county, and not because a unit has parts."""
    cells = table.columns[name]
    width = max(map(len, cells))
    if kind in (Key.OWN, Key.COUNTING) or (kind == Key.OFFICIAL and width > _LONGEST_SERIAL):
        return False
    if kind == Key.UNNAMED and all(map(_is_serial, cells[:_SAMPLE_ROWS])):
        return True
    repeats = len(cells) - len(set(cells))
    labels = (
        column
        for other, column in table.columns.items()
        if not is_called(other, "row_number") and not is_counting(column)
        if names_a_code(other) or any(cell[:1].isalpha() or re.match(r"0\d", cell) for cell in column[:50])
    )
    return any(len(set(zip(cells, column, strict=True))) - len(set(cells)) > repeats / 2 for column in labels)


def _is_finer(table: Table, other: str, other_kind: Key, name: str, kind: Key) -> bool:
    """Whether `other` is the units' own key, so that the repeating column `name` is of larger areas."""
    cells, coarse = table.columns[other], table.columns[name]
    if other_kind == Key.ROW_NUMBER:
        return False
    if kind > Key.OWN and len(set(coarse)) < 0.9 * len(coarse):
        return True
    if other_kind == Key.UNNAMED:
        return all(map(str.startswith, cells, coarse)) or kind > Key.OWN
    is_serial = other_kind != Key.OFFICIAL and all(map(_is_serial, cells[:_SAMPLE_ROWS]))
    return other_kind <= Key.NAMED and not is_serial
