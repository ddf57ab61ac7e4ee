"""From columns of text to columns of values, under names that a format can hold."""

import itertools
import re
from collections.abc import Collection, Iterable, Mapping, Sequence

from hta_gui.formats.data.columns import NO_COUNT
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from solvers import Message

Value = str | int | float | None
Columns = Mapping[str, Sequence[Value]]
DISPLACED = "_old"  # ends the name of an input's column that had to make way

_WHOLE = re.compile(r"0|-?[1-9]\d{0,14}")
_FRACTION = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+|(\.\d+)?e[+-]\d\d)")
_CODE_NAME = re.compile(r"(cd|cod|id)_.*|.*_(id|code|key)|id|code|codigo|geocodigo|.*(geoid|fips).*|.*fp\d*")
_CODE_DIGITS = 10  # numbers that all have the same length, and at least this, count nothing


def typed(table: Table, id_column: str) -> Columns:
    """Numbers where a whole column holds them, with None for blanks and a census's `X`. Codes stay text."""
    return {
        name: (name != id_column and not _CODE_NAME.fullmatch(folded(name)) and _numbers(cells))
        or [cell or None for cell in cells]
        for name, cells in table.columns.items()
    }


def _numbers(cells: Sequence[str]) -> list[Value] | None:
    filled = {cell for cell in set(cells) if cell.lower() not in NO_COUNT}
    numbers: dict[str, Value]
    if all(map(_WHOLE.fullmatch, filled)):
        lengths = set(map(len, filled))
        if not filled or (len(lengths) == 1 and min(lengths) >= _CODE_DIGITS):
            return None
        numbers = {cell: int(cell) for cell in filled}
    elif all(_WHOLE.fullmatch(cell) or _FRACTION.fullmatch(cell) for cell in filled):
        numbers = {cell: float(cell) for cell in filled}
    else:
        return None
    return list(map(numbers.get, cells))


def with_added(columns: Columns, added: Columns, notes: list[Message]) -> Columns:
    """The added columns keep their names, whatever the case of the others'."""
    taken = {name.casefold() for name in (*columns, *added)}
    wanted = {name.casefold() for name in added}
    renamed = {}
    for name in columns:
        if name.casefold() in wanted:
            renamed[name] = free_name(name + DISPLACED, taken)
            taken.add(renamed[name].casefold())
    note_displaced(renamed, notes)
    return {**{renamed.get(name, name): values for name, values in columns.items()}, **added}


def note_displaced(renamed: Mapping[str, str], notes: list[Message]) -> None:
    template = "The input has columns of the same name as the plan's, which were renamed: {names}."
    if renamed and (note := Message("renamed-columns", template, names=_changes(renamed))) not in notes:
        notes.append(note)


def with_fitting_names(columns: Columns, most_bytes: int, notes: list[Message]) -> Columns:
    """Names that are short enough, and differ in more than case. One that fits already is not given away."""
    names: dict[str, str] = {}
    taken: set[str] = set()
    for name in sorted(columns, key=lambda name: _cut(name, most_bytes) != name):
        names[name] = free_name(name or "column", taken, most_bytes)
        taken.add(names[name].casefold())
    if changed := {name: names[name] for name in columns if names[name] != name}:
        template = "Column names were shortened or changed to suit the format: {names}."
        notes.append(Message("shortened-columns", template, names=_changes(changed)))
    return {names[name]: values for name, values in columns.items()}


def free_name(name: str, taken: Collection[str], most_bytes: int = 255) -> str:
    """`taken` is in lower case."""
    endings: Iterable[str] = itertools.chain([""], (f"_{number}" for number in itertools.count(2)))
    choices = (_cut(name, most_bytes - len(ending)) + ending for ending in endings)
    return next(choice for choice in choices if choice.casefold() not in taken)


def _cut(name: str, most_bytes: int) -> str:
    return name.encode(errors="replace")[:most_bytes].decode(errors="ignore").strip()


def _changes(names: Mapping[str, str]) -> str:
    """Not a list, which a message would cut short."""
    return ", ".join(f"{old} → {new}" for old, new in names.items())
