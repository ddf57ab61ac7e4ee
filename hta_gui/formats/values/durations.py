"""Columns of lengths of time: service, the longest route, and breaks."""

from collections.abc import Sequence
from contextlib import suppress
from statistics import median

from hta_gui.formats.data import cells
from hta_gui.formats.data.clock import DAY_MINUTES, MINUTES_IN, clock
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.vocabulary import meanings
from hta_gui.formats.values.amounts import scaled
from hta_gui.formats.values.calendar import time_since_epoch
from hta_gui.formats.values.numbers import Spelling
from hta_gui.formats.values.units import unit_of
from hta_gui.formats.values.windows import Ends, window_ends
from solvers.internal import Phrase

# Plain numbers are hours if none is above the first, and seconds if their middle reaches the second.
_PLAUSIBLE_MINUTES = {
    **dict.fromkeys(["service", "setup", "late_minutes"], (0, 600)),
    **dict.fromkeys(["max_duration", "max_driving", "break_after"], (24, 7200)),
    "break_minutes": (3, 600),
    "max_ride": (0, 1200),
}
DURATIONS = tuple(_PLAUSIBLE_MINUTES)
# Under these very names, a plain number is minutes however odd.
_NEVER_GUESSED = ("setup", "late_minutes", "max_driving", "break_after", "max_ride")
_MINUTES_IN = {**MINUTES_IN, "day": DAY_MINUTES}
_UNIT_WORDS = {"h": Phrase("hours"), "s": Phrase("seconds"), "day": Phrase("parts of a day")}
_IN_SECONDS = ("seconds", "unix-times")
_LONGEST_SERVICE = 4 * 60
_LONGEST_BREAK = 3 * 60
_LUNCH_HOURS = ("11", "12", "13", "14")
_USUAL_BREAK = 60.0


def read_durations(
    spelling: Spelling, role: str, header: str, column: Sequence[str], times_unit: str, abstract: bool
) -> Sequence[str]:
    """Minutes. `times_unit` is that of the plain numbers in the table's times of day."""
    context, texts = spelling.context, spelling.standard(header, column)
    numbers = [cells.amount(text) for text in set(texts) if cells.parses(cells.positive, text)]
    unit = meanings("time_units").get(unit_of(header), "")
    if numbers and not (unit or abstract or context.options.times == "minutes"):
        unit = "min" if header in _NEVER_GUESSED else _likeliest_unit(role, numbers, times_unit)
        _note_unit(context, role, header, numbers, unit, times_unit)
    minutes = {text: _minutes(text) for text in set(texts) if not cells.parses(cells.number, text)}
    if role == "service":
        minutes |= _as_minutes_and_seconds(context, header, list(minutes))
    if unit == "day":
        minutes |= {cells.number_text(value): str(round(value * DAY_MINUTES)) for value in numbers}
    plain = scaled(texts, _MINUTES_IN[unit or "min"])
    return [minutes.get(text, number) for text, number in zip(texts, plain, strict=True)]


def _minutes(text: str) -> str:
    with suppress(ValueError):
        since = time_since_epoch(text)
        return cells.number_text(cells.minutes(text) if since is None else since)
    return text


def _likeliest_unit(role: str, numbers: list[float], times_unit: str) -> str:
    most_hours, least_seconds = _PLAUSIBLE_MINUTES[role]
    if _are_parts_of_a_day(numbers):
        return "day"
    if max(numbers) <= most_hours:
        return "h"
    if times_unit in _IN_SECONDS:
        least_seconds //= 5
    return "s" if median(numbers) >= least_seconds else "min"


def _are_parts_of_a_day(numbers: list[float]) -> bool:
    """A spreadsheet's ten minutes are 0.006944, which nobody would type."""
    are_minutes = all(abs(value * DAY_MINUTES - round(value * DAY_MINUTES)) < 0.08 for value in numbers)
    return max(numbers) < 1 and are_minutes and any(round(value, 2) != value for value in numbers)


def _note_unit(
    context: ReadContext, role: str, header: str, numbers: list[float], unit: str, times_unit: str
) -> None:
    most = max(numbers)
    if unit != "min":
        template = (
            "In {column} of {file}, plain numbers were read as {unit}: {number} is {minutes} minutes. "
            "If they are minutes, set --times minutes."
        )
        about = {"unit": _UNIT_WORDS[unit], "minutes": most * _MINUTES_IN[unit]}
        context.warn("duration-unit", template, column=header, number=most, **about)
    elif most <= _PLAUSIBLE_MINUTES[role][0] or (
        role == "service"
        and (times_unit in _IN_SECONDS or _may_be_seconds(numbers) or _may_be_hours(numbers))
    ):
        template = (
            "In {column} of {file}, {number} was read as minutes. "
            "For seconds or hours, add (s) or (h) to the column's name."
        )
        context.warn("doubtful-duration", template, column=header, number=most)


def _may_be_seconds(numbers: list[float]) -> bool:
    return max(numbers) > _LONGEST_SERVICE and all(value % 30 == 0 for value in numbers)


def _may_be_hours(numbers: list[float]) -> bool:
    return min(numbers) < 2 and max(numbers) <= 3 and any(value % 1 for value in numbers)


def _as_minutes_and_seconds(context: ReadContext, header: str, texts: list[str]) -> dict[str, str]:
    """A service of `10:00` is ten minutes, if no cell of the column makes sense as hours."""
    clocks = {
        text: clock(text).minutes for text in texts if text.count(":") == 1 and cells.parses(clock, text)
    }
    lengths = [minutes for minutes in clocks.values() if minutes]
    if not lengths or min(lengths) < 120 or max(lengths) <= _LONGEST_SERVICE or context.options.times:
        return {}
    template = "In {column} of {file}, {text} was read as minutes and seconds. For hours, write such as 10h."
    context.warn("duration-unit", template, column=header, text=max(clocks, key=clocks.__getitem__))
    return {text: cells.number_text(minutes / 60) for text, minutes in clocks.items()}


def break_time(cell: str) -> Ends | None:
    """When a break is taken, for a cell that says so in place of its length: `12:00`, or `12:00-13:00`."""
    if cell in _LUNCH_HOURS:
        return f"{cell}:00", ""
    if cells.parses(clock, cell):
        return (cell, "") if clock(cell).minutes > _LONGEST_BREAK else None
    ends = window_ends(cell)
    # `30-45` is a length that is not settled, and no time of day.
    return ends if ends and all(not end.isdecimal() or int(end) <= 24 for end in ends) else None


def whole_break(start: str, end: str) -> tuple[str, str] | None:
    """The length and the end of a break that has only its times. With no end, it takes an hour."""
    with suppress(ValueError):
        opening = cells.minutes(start)
        length = (cells.minutes(end) - opening) % DAY_MINUTES if end else _USUAL_BREAK
        if 0 < length <= _LONGEST_BREAK:
            return cells.number_text(length), end or cells.time_text(opening + length)
    return None
