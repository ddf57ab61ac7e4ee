"""Codes that a census office splits over several columns, such as state, county and tract."""

from functools import cache

from hta_gui.formats.data.map_words import letters_of
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import words


@cache
def _schemes() -> list[dict[str, int]]:
    """For each way of splitting a code, the width of each part."""
    parts = ([part.split(":") for part in scheme.split("+")] for scheme in words("maps", "split_codes"))
    return [{letters_of(name): int(width) for name, width in scheme} for scheme in parts]


def is_part_of_a_code(name: str) -> bool:
    return any(letters_of(name) in scheme for scheme in _schemes())


def whole_codes(table: Table) -> dict[str, tuple[str, ...]]:
    """The longest code that the table's columns spell, if any, under a name such as `state+county`."""
    own = {letters_of(name): name for name in table.columns}
    widths: dict[str, int] = {}
    for scheme in _schemes():
        present = next((at for at, part in enumerate(scheme) if part not in own), len(scheme))
        if present > max(len(widths), 1):
            widths = {own[part]: width for part, width in list(scheme.items())[:present]}
    if not all(any(map(str.isdecimal, table.columns[name][:50])) for name in list(widths)[:2]):
        return {}  # a state and a county may be given by name
    rows = zip(*(table.columns[name] for name in widths), strict=True)
    return {"+".join(widths): tuple(_code(row, widths) for row in rows)} if widths else {}


def _code(row: tuple[str, ...], widths: dict[str, int]) -> str:
    """A row of totals has zeros for the finer parts, and so gets the code of its larger area.

    A single 0 is a real code: that of a block group on water.
    """
    parts = [cell.zfill(width) for cell, width in zip(row, widths.values(), strict=True)]
    while parts and len(parts[-1]) > 1 and not parts[-1].strip("0"):
        parts.pop()
    return "".join(parts)
