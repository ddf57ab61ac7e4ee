"""Whether a column's values are of the kind that a role needs."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from hta_gui.formats.data import cells
from hta_gui.formats.data.clock import clock
from hta_gui.formats.data.columns import LOADS, STANDARD_COLUMNS, is_number
from hta_gui.formats.data.days import patterns
from hta_gui.formats.data.folding import folded, words_of
from hta_gui.formats.data.vocabulary import meanings, words
from hta_gui.formats.tables.names import OWN_WORD, VAGUE, Meaning
from hta_gui.formats.values.calendar import as_date, is_date, is_dated, may_be_date
from hta_gui.formats.values.coordinates import is_link, lat_and_lon
from hta_gui.formats.values.durations import break_time
from hta_gui.formats.values.numbers import without_currency
from hta_gui.formats.values.times import is_time
from hta_gui.formats.values.units import number_and_unit, unit_of
from hta_gui.formats.values.windows import several_windows, window_ends

TIMES = {column.name for columns in STANDARD_COLUMNS.values() for column in columns if column.kind == "time"}
NOTHING = frozenset({"-", "--", "–", "—", "na", "n/a", "n/d", "null", "nan", "none", "\\n"})
_TWO_NUMBERS = re.compile(r"\d\D+\d")
_RANGE_OF_HOURS = re.compile(r"(?<![\d-])\d\d?(?:[:.h]\d\d)?h? ?(?:[-–]| \w{1,3} ) ?\d\d?(?![\d-])")
_SAMPLE_ROWS = 200


def sample_of(column: Sequence[str]) -> list[str]:
    """Filled cells from all along the column."""
    filled = list(filter(None, column))
    return [cell for cell in filled[:: 1 + len(filled) // _SAMPLE_ROWS] if cell.lower() not in NOTHING]


def suits(meaning: Meaning, header: str, column: Sequence[str], table: str) -> bool:
    """A standard name is trusted, and any other must head values of the right kind."""
    sample = sample_of(column)
    if meaning.role in ("start", "end"):  # a vehicle's are depots, unless they hold clock times
        return not sample or not all(is_time(cell) and not cell.isdecimal() for cell in sample)
    if meaning.role == "type" and says_whether_pickup(header):
        return _are_answers(sample)
    if meaning.role in ("pickup", "ready", "setup", "prize") and _are_answers(sample):
        return False
    if meaning.rank == 0 and meaning.role != "priority" and not (meaning.role in LOADS and meaning.unit):
        return True
    if meaning.role == "id":
        filled = len(column) - column.count("")
        # A depot's row may have no code, even where there is only one stop.
        return len(set(column) - {""}) == filled > len(column) / 2 - any(map(_has_digit, sample)) / 2
    if meaning.role in (*LOADS, "weight") and meaning.rank >= VAGUE and not meaning.unit:
        return _mostly(_is_amount, sample) and not (is_money(header, sample) or _like_serial_numbers(sample))
    if meaning.role == "available":
        return _says_who_works(header, sample)
    return _mostly(_test_for(meaning, header, table), sample)


def bears_out(meaning: Meaning, header: str, column: Sequence[str], table: str) -> bool:
    """The same for a name that is only near a known one. Every value must fit, and a time needs a clock."""
    sample = sample_of(column)
    strict: dict[str, Callable[[str], object]] = {
        "window": window_ends,
        "address": _is_street,
        **dict.fromkeys(TIMES, partial(cells.parses, clock)),
    }
    test = strict.get(meaning.role) or (
        _is_amount if meaning.role in LOADS else _test_for(meaning, header, table)
    )
    return bool(sample) and suits(meaning, header, column, table) and all(map(test, sample))


def _mostly(test: Callable[[str], object], sample: list[str]) -> bool:
    return sum(bool(test(cell)) for cell in sample) >= len(sample) / 2


def _test_for(meaning: Meaning, header: str, table: str) -> Callable[[str], object]:
    """Where a rule is at stake, digits are enough: a wrong cell is then marked, not passed over."""
    role = meaning.role
    if role in TIMES:
        return is_time if is_vague_time(header) else _may_be_time
    if role in LOADS:
        return _has_digit
    if role == "window":
        return _may_be_window if meaning.rank <= OWN_WORD else _has_window
    if role == "service" and is_only_time(header):
        return lambda cell: is_number(cell) and meanings("time_units").get(meaning.unit) != "h"
    if role in ("name", "address") and meaning.rank > OWN_WORD + 4:
        return _is_wording
    kind = next((column.kind for column in STANDARD_COLUMNS[table] if column.name == role), "text")
    return _TESTS.get(role) or (bool if kind == "text" else _is_amount)


def says_whether_pickup(header: str) -> bool:
    """For a column of types whose cells are yes and no."""
    return words_of(header) in (["pickup"], ["is", "pickup"])


def is_only_time(header: str) -> bool:
    """`Time` may be the time at a stop, but also the hour of the day or the length of the drive."""
    return all(word in ("time", "minutes", unit_of(header)) for word in words_of(header))


def is_vague_time(header: str) -> bool:
    return folded(header) in words("hours", "vague")


def is_money(header: str, sample: Sequence[str]) -> bool:
    """`amount` may be a load, but not with cents or a currency."""
    named = [word for word in words_of(header) if word in words("loads", "money")]
    has_currency = len(named) > 1 or any(without_currency(cell) != cell for cell in sample)
    has_cents = any(re.search(r"\d[.,]\d\d?$", cell) and not cell.endswith(".0") for cell in sample)
    return has_currency or bool(re.search("[$€£]", header)) or (bool(named) and has_cents)


def _like_serial_numbers(sample: list[str]) -> bool:
    """Long, all of one length and close together, or with leading zeros."""
    if not all(cell.isdecimal() and len(cell) < 16 for cell in sample) or len(set(map(len, sample))) != 1:
        return False
    low, high = min(map(int, sample)), max(map(int, sample))
    is_run = len(sample) > 1 and low > 1000 and high - low < low / 20 and any(c[-1] != "0" for c in sample)
    return is_run or any(cell[0] == "0" and len(cell) > 2 for cell in sample)


def _are_answers(sample: list[str]) -> bool:
    return bool(sample) and all(folded(cell) in meanings("answers") for cell in sample)


def availability(cell: str) -> bool:
    """Raises ValueError. An empty cell is a yes."""
    said = meanings("availability").get(folded(cell))
    return said == "yes" if said else not cell or cells.truth(cell)


def _says_who_works(header: str, sample: list[str]) -> bool:
    """`Status` may be about something else. But one odd cell must not put those that say no on the road."""
    odd = sum(not cells.parses(availability, cell) for cell in sample)
    return folded(header) in meanings("availability") or odd == 0 or odd < len(sample) / 2


def _has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def _may_be_time(cell: str) -> bool:
    return _has_digit(cell) or cells.parses(clock, cell) or window_ends(cell) is not None


def _may_be_window(cell: str) -> bool:
    has_two_numbers = _TWO_NUMBERS.search(cell) and not is_number(cell)
    return bool(
        has_two_numbers
        or window_ends(cell)
        or cells.parses(clock, cell)
        or may_be_date(cell)
        or several_windows(cell)[1:]
    )


def _has_window(cell: str) -> bool:
    return bool(window_ends(cell) or (_RANGE_OF_HOURS.search(cell) and not is_dated(cell)))


def _is_street(cell: str) -> bool:
    return " " in cell and _is_wording(cell)


def _is_wording(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not (lat_and_lon(cell) or is_link(cell))


def _is_amount(cell: str) -> bool:
    numbers = (number_and_unit(cell, section)[0] for section in ("load_units", "distance_units"))
    return any(is_number(cells.with_leading_minus(without_currency(number))) for number in numbers)


def _is_coordinate(cell: str) -> bool:
    return is_number(cell) or cells.parses(cells.coordinate, cell)


def _is_length(cell: str) -> bool:
    """`10-15 min` counts too, so that it is marked."""
    return is_time(cell) or bool(number_and_unit(cell, "time_units")[1] and not window_ends(cell))


_TESTS: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(["lat", "lon", "x", "y"], _is_coordinate),
    **dict.fromkeys(
        ["service", "max_duration", "late_minutes", "max_ride", "setup", "max_driving"], _is_length
    ),
    "break_minutes": lambda cell: _is_length(cell) or break_time(cell),
    "position": lat_and_lon,
    "date": lambda cell: is_date(as_date(cell)),
    "is_depot": partial(cells.parses, cells.truth),
    "available": partial(cells.parses, availability),
    "priority": partial(cells.parses, cells.priority),
    "break_after": _is_length,
    "route_position": partial(cells.parses, cells.route_position),
    "trips": partial(cells.parses, cells.count),
    "count": partial(cells.parses, cells.count),
    "visits": partial(cells.parses, cells.visits),
    "days": partial(cells.parses, patterns),
}
