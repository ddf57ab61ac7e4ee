"""Columns of times: clock times, dates with times, a spreadsheet's fractions of a day, and minutes."""

import datetime
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import STANDARD_COLUMNS, is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table

_DATED = re.compile(
    r"(?P<date>\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2}(?:\d{2})?"
    r"|\d\d?[-/ ][A-Za-z]{3,9}\.?[-/ ]\d{2}(?:\d{2})?|[A-Za-z]{3,9}\.? \d\d?, \d{4})"
    r"(?:[T ,]+(?P<time>\d.*?)\s*(?P<zone>Z|UTC|[+-]\d\d(?::?\d\d)?)?)?"
)
# Spreadsheets count days from here, and a time of day on its own is a moment of their first days.
_SPREADSHEET_EPOCH = datetime.date(1899, 12, 30)
_SERIAL_DATES = (36_526, 73_051)  # the years 2000 to 2099
_MONTHS = re.findall("...", "janfebmaraprmayjunjulaugsepoctnovdec" + "janfevmarabrmaijunjulagosetoutnovdez")
_CLOSINGS = ("close", "shift_end", "break_to")


def is_time(cell: str) -> bool:
    return cells.parses(cells.minutes, cell) or is_number(cell) or bool(_DATED.fullmatch(cell))


def standard_times(context: ReadContext, columns: Mapping[str, Sequence[str]]) -> dict[str, Sequence[str]]:
    """The time columns of one table, whose plain numbers are judged together. Dates stay for the calendar."""
    distinct = {cell for column in columns.values() for cell in column if cell}
    numbers = {cell: cells.number(cell) for cell in distinct if cells.parses(cells.amount, cell)}
    spelt = {
        cell: cells.time_text(cells.minutes(cell))
        for cell in distinct - set(numbers)
        if cells.parses(cells.minutes, cell)
    }
    values = numbers.values()
    has_fractions = any(value % 1 for value in values)
    if has_fractions and max(values) < 2:
        context.warn("day-fractions", "The times of {file} were read as parts of a day: 0.5 is 12:00.")
        spelt |= {cell: _clock(value) for cell, value in numbers.items()}
    elif has_fractions and _SERIAL_DATES[0] < min(values) <= max(values) < _SERIAL_DATES[1]:
        context.warn("serial-dates", "The times of {file} were read as a spreadsheet's dates and times.")
        spelt |= {
            cell: f"{_SPREADSHEET_EPOCH + datetime.timedelta(int(value))} {_clock(value % 1)}"
            for cell, value in numbers.items()
        }
    return {name: [spelt.get(cell, cell) for cell in column] for name, column in columns.items()}


def _clock(days: float) -> str:
    """To the minute if it is within the error of a fraction that was cut short, else to the second."""
    minutes = days * cells.DAY_MINUTES
    is_whole = abs(minutes - round(minutes)) < 0.08
    return cells.time_text(round(minutes) if is_whole else round(minutes * 60) / 60)


def with_colons(column: Sequence[str]) -> Sequence[str]:
    """`0830` is a clock time, where a leading zero shows that it is no number of minutes."""
    filled = set(column) - {""}
    if any(cell.startswith("0") and len(cell) == 4 for cell in filled) and all(
        re.fullmatch(r"[0-2]?\d[0-5]\d", cell) for cell in filled
    ):
        return [cell and f"{cell[:-2]}:{cell[-2:]}" for cell in column]
    return column


def standard_duration(cell: str) -> str:
    """Minutes. A spreadsheet may show a length of time as a moment of its first day."""
    dated = _DATED.fullmatch(cell)
    with suppress(ValueError):
        if dated and dated["date"].startswith(("1899", "1900")):
            days = max(0, (_date(dated["date"], True) - _SPREADSHEET_EPOCH).days - 1)
            return cells.number_text(days * cells.DAY_MINUTES + cells.minutes(dated["time"] or "0"))
        return cells.number_text(cells.minutes(cell))
    return cell


def on_one_calendar(context: ReadContext, tables: Mapping[str, Table]) -> dict[str, Table]:
    """Dates with times become times counted from the first midnight of all the tables."""
    places = [
        (name, column.name)
        for name, table in tables.items()
        for column in STANDARD_COLUMNS[name]
        if column.kind == "time" and column.name in table.columns
    ]
    distinct = {cell for name, column in places for cell in tables[name].columns[column]}
    dated = {cell: match for cell in sorted(distinct) if (match := _DATED.fullmatch(cell))}
    days = _day_numbers(context, {match["date"] for match in dated.values()})
    zones = [_zone_minutes(match["zone"]) for match in dated.values() if match["zone"]]

    def spelt(cell: str, closing: bool) -> str:
        with suppress(ValueError, KeyError):
            match = dated[cell]
            time = cells.minutes(match["time"]) if match["time"] else closing * cells.DAY_MINUTES
            shift = max(zones) - _zone_minutes(match["zone"]) if match["zone"] else 0
            return cells.time_text(days[match["date"]] * cells.DAY_MINUTES + time + shift)
        return cell

    changed = dict(tables)
    for name, column in places if dated else ():
        written = tables[name].columns[column]
        texts = {cell: spelt(cell, column in _CLOSINGS) for cell in set(written)}
        changed[name] = changed[name].with_column(column, (texts[cell] for cell in written))
    return changed


def _day_numbers(context: ReadContext, texts: set[str]) -> dict[str, int]:
    """Days after the first. Of day-first and month-first, the reading that keeps the dates closest wins."""
    readings = []
    for day_first in (True, False):
        dates = {}
        for text in texts:
            with suppress(ValueError):
                dates[text] = _date(text, day_first)
        first = min((date for date in dates.values() if date.year > 1900), default=_SPREADSHEET_EPOCH)
        origins = {True: first, False: _SPREADSHEET_EPOCH + datetime.timedelta(1)}
        readings.append({text: max(0, (d - origins[d.year > 1900]).days) for text, d in dates.items()})
    best = min(readings, key=lambda days: (-len(days), max(days.values(), default=0)))
    if span := max(best.values(), default=0):
        template = "The times of {file} span {count} days, counted from {first}. 08:00+1 is on the second."
        context.warn("several-dates", template, count=span + 1, first=min(sorted(best), key=best.__getitem__))
    return best


def _date(text: str, day_first: bool) -> datetime.date:
    one, two, three = re.split(r"[-/., ]+", text)
    if one.isalpha() or two.isalpha():
        day, name = (two, one) if one.isalpha() else (one, two)
        one, two, day_first = day, str(_MONTHS.index(name[:3].lower()) % 12 + 1), True
    if len(one) == 4:
        return datetime.date(int(one), int(two), int(three))
    day, month = (one, two) if day_first else (two, one)
    return datetime.date(int(three) + (2000 if len(three) == 2 else 0), int(month), int(day))


def _zone_minutes(zone: str) -> int:
    digits = zone[1:].replace(":", "").ljust(4, "0")
    return int(zone[0] + "1") * (60 * int(digits[:2]) + int(digits[2:])) if zone[0] in "+-" else 0
