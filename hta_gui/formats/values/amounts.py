"""Columns of loads and distances, whose cells may name units of their own."""

from collections import Counter
from collections.abc import Mapping, Sequence

from hta_gui.formats.data import cells
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.vocabulary import meanings
from hta_gui.formats.values.numbers import Spelling, without_currency
from hta_gui.formats.values.units import KILOMETRES_IN, load_sizes, load_unit_of, number_and_unit, unit_of

# Under a name with no unit, these become the unit that plain numbers beside them are likely to be in.
_EVERYDAY_UNITS = {"t": "kg", "g": "kg", "ml": "l"}
_LEAST_METRES = 20_000


def read_loads(
    spelling: Spelling, header: str, column: Sequence[str], unit: str
) -> tuple[Sequence[str], str]:
    """The loads in one unit, and that unit: the role's, the header's, or the one that the cells use."""
    typed = _units_typed(column, "load_units")
    unit = unit or load_unit_of(header) or _usual_unit(typed)
    sizes = load_sizes(unit)
    loads = _converted(spelling, header, column, typed, sizes, whole=bool(unit) and len(sizes) == 1)
    if unit and (priced := {cell for cell in set(column) if without_currency(cell) != cell}):
        loads = [cell if cell in priced else load for cell, load in zip(column, loads, strict=True)]
    if other := next((cell for cell, (_, own) in typed.items() if own != unit and own in sizes), None):
        template = "The loads in {column} of {file} were converted to {unit}: {text} is {value}."
        value = cells.number(text) if cells.parses(cells.number, text := loads[column.index(other)]) else text
        spelling.context.warn("converted-loads", template, column=header, unit=unit, text=other, value=value)
    return loads, unit


def read_distances(spelling: Spelling, header: str, column: Sequence[str]) -> Sequence[str]:
    """Kilometres, or kilometres an hour."""
    plain = KILOMETRES_IN[meanings("distance_units").get(unit_of(header), "km")]
    typed = _units_typed(column, "distance_units")
    if not (unit_of(header) or spelling.context.on_a_plane) and (far := _beyond_a_day(column)):
        template = (
            "In {column} of {file}, {text} was read as metres. For kilometres, add (km) to the column's name."
        )
        spelling.context.warn("distance-unit", template, column=header, text=far)
        plain = KILOMETRES_IN["m"]
    return _converted(spelling, header, column, typed, {**KILOMETRES_IN, "": plain})


def _beyond_a_day(column: Sequence[str]) -> str:
    """A plain number that no vehicle drives in kilometres, if all are such. 99999 is meant as no limit."""
    plain = [cell for cell in column if cell.isdecimal() and len(cell) < 10]
    is_far = all(int(cell) >= _LEAST_METRES and cell.strip("9") for cell in plain)
    return plain[0] if plain and is_far else ""


def read_cost_per_km(spelling: Spelling, header: str, column: Sequence[str]) -> Sequence[str]:
    per_mile = any(meanings("distance_units").get(word) == "mi" for word in words_of(header))
    return scaled(spelling.standard(header, column), 1 / KILOMETRES_IN["mi"] if per_mile else 1.0)


def scaled(column: Sequence[str], factor: float) -> Sequence[str]:
    """What is no number stays as it is."""
    if factor == 1:
        return column
    texts = {cell: _scaled(cell, factor) for cell in set(column)}
    return [texts[cell] or cell for cell in column]


def _scaled(text: str, factor: float) -> str | None:
    return f"{cells.number(text) * factor:.12g}" if cells.parses(cells.number, text) else None


def _units_typed(column: Sequence[str], section: str) -> dict[str, tuple[str, str]]:
    """The number and the unit of each cell that has one."""
    worded = (cell for cell in dict.fromkeys(column) if not cell[-2:].replace(".", "").isdecimal())
    return {cell: parts for cell in worded if (parts := number_and_unit(cell, section))[1]}


def _usual_unit(typed: Mapping[str, tuple[str, str]]) -> str:
    units = Counter(_EVERYDAY_UNITS.get(unit, unit) for _, unit in typed.values())
    return max(units, key=units.__getitem__, default="")


def _converted(
    spelling: Spelling,
    header: str,
    column: Sequence[str],
    typed: Mapping[str, tuple[str, str]],
    sizes: Mapping[str, float],
    whole: bool = False,
) -> Sequence[str]:
    """A cell in a unit of another kind stays as it is, to be marked as wrong."""
    typed = {cell: parts for cell, parts in typed.items() if parts[1] in sizes}
    plain = ["" if cell in typed else cell for cell in column] if typed else column
    texts = scaled(spelling.standard(header, plain, whole=whole), sizes.get("", 1.0))
    converted: dict[str, str] = {}
    # Each unit is judged by itself, since `1,5 t` may stand beside `1.200 kg`.
    for unit in sorted({unit for _, unit in typed.values()}):
        own = {cell: text for cell, (text, other) in typed.items() if other == unit}
        numbers = spelling.standard(header, list(own.values()), whole=whole)
        converted |= {
            cell: _scaled(text, sizes[unit]) or cell for cell, text in zip(own, numbers, strict=True)
        }
    return [converted.get(cell, text) for cell, text in zip(column, texts, strict=True)] if typed else texts
