"""Dates, and times that have one."""

import datetime
import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from functools import partial

from hta_gui.formats.data import cells
from hta_gui.formats.data.clock import DAY_MINUTES
from hta_gui.formats.data.columns import base_role, time_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import meanings

DATE = (
    r"(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?/\d\d?/\d\d(?:\d\d)?|\d\d?-\d\d?-\d\d(?:\d\d)?|\d\d?\.\d\d?\.\d\d(?:\d\d)?"
    r"|\d\d?\.?[-/ ][^\W\d]{3,9}\.?[-/ ]\d\d(?:\d\d)?|[^\W\d]{3,9}\.? \d\d?, \d{4})"
)
_DATED = re.compile(rf"(?P<date>{DATE})(?:[T ,]+(?P<time>\d.*?)\s*(?P<zone>Z|UTC|[+-]\d\d(?::?\d\d)?)?)?")
_DAY_AND_MONTH = re.compile(r"\d\d?[-/. ]+[^\W\d]{3}\.?|[^\W\d]{3}[-/]\d\d?")
# Spreadsheets count days from here, and a time of day on its own is a moment of their first days.
SPREADSHEET_EPOCH = datetime.date(1899, 12, 30)
SERIAL_DATES = (36_526, 73_051)  # the years 2000 to 2099
_CLOSINGS = ("close", "shift_end", "break_to")


def is_dated(cell: str) -> bool:
    match = _DATED.fullmatch(cell)
    return match is not None and _is_real(match["date"])


def is_date(cell: str) -> bool:
    """A day with no time, or with the midnight that a spreadsheet adds."""
    match = _DATED.fullmatch(cell)
    return match is not None and not (match["time"] or "").strip("0:.") and _is_real(match["date"])


def as_date(cell: str) -> str:
    """A spreadsheet's count of days, or `20260302`, as a date. Anything else stays as it is."""
    if cell.isdecimal() and len(cell) == 5 and SERIAL_DATES[0] < int(cell) < SERIAL_DATES[1]:
        return str(SPREADSHEET_EPOCH + datetime.timedelta(int(cell)))
    return re.sub(r"^(20\d\d)(\d\d)(\d\d)$", r"\1-\2-\3", cell)


def may_be_date(cell: str) -> bool:
    """A date, or a day with its month, such as `8-Dec`."""
    return is_date(cell) or _DAY_AND_MONTH.fullmatch(cell) is not None


def _is_real(date: str) -> bool:
    """`10 and 12` only looks like one."""
    return any(cells.parses(partial(_date, day_first=first), date) for first in (True, False))


def time_since_epoch(cell: str) -> float | None:
    """Minutes, for a length of time that a spreadsheet shows as a moment of its first days."""
    dated = _DATED.fullmatch(cell)
    if not (dated and _is_of_epoch(dated["date"])):
        return None
    days = max(0, (_date(dated["date"], True) - SPREADSHEET_EPOCH).days - 1)
    return days * DAY_MINUTES + cells.minutes(dated["time"] or "0")


def _is_of_epoch(date: str) -> bool:
    return date.startswith(("1899", "1900"))


def day_numbers(dates: Collection[str]) -> dict[str, int]:
    """Days after the first. Of day-first and month-first, the reading that keeps the dates closest wins."""
    readings = []
    for day_first in (True, False):
        days = {}
        for text in dates:
            with suppress(ValueError):
                days[text] = _date(re.split(r"[T ,]+(?=\d\d?:)", text)[0], day_first)
        first = min((day for day in days.values() if day.year > 1900), default=SPREADSHEET_EPOCH)
        origins = {True: first, False: SPREADSHEET_EPOCH + datetime.timedelta(1)}
        readings.append({text: max(0, (day - origins[day.year > 1900]).days) for text, day in days.items()})
    return min(readings, key=lambda days: (-len(days), max(days.values(), default=0)))


def times_on(dates: Sequence[str], times: Sequence[str]) -> list[str]:
    """Each time that has a date, counted from the midnight that begins `dates`. An earlier one is empty."""
    dated = {time: match for time in set(times) if (match := _DATED.fullmatch(time))}
    days = day_numbers({*filter(is_date, set(dates)), *(match["date"] for match in dated.values())})

    def counted(date: str, time: str) -> str:
        with suppress(ValueError, KeyError):
            match = dated[time]
            later = 0 if _is_of_epoch(time) else days[match["date"]] - days[date]
            minutes = later * DAY_MINUTES + cells.minutes(match["time"] or "0")
            return cells.time_text(minutes) if minutes > 0 else ""
        return time

    return list(map(counted, dates, times))


def on_one_calendar(
    context: ReadContext, tables: Mapping[str, Table], windows: Collection[str]
) -> dict[str, Table]:
    """Dates with times become times counted from the first midnight of all the tables.

    The tables in `windows` have whole windows in one cell. A date alone is none, and stays to be marked.
    """
    places = [(name, column) for name, table in tables.items() for column in time_columns(name, table)]
    distinct = {(name, cell) for name, column in places for cell in tables[name].columns[column]}
    matches = ((name, _DATED.fullmatch(cell)) for name, cell in sorted(distinct))
    dated = {match[0]: match for name, match in matches if match and (match["time"] or name not in windows)}
    days = _days_of_times(context, dated, all(cell in dated for _, cell in distinct if cell))
    zones = [_zone_minutes(match["zone"]) for match in dated.values() if match["zone"]]

    def spelt(cell: str, closing: bool) -> str:
        with suppress(ValueError, KeyError):
            match = dated[cell]
            # A closing date lasts to its end. A spreadsheet's 24:00 is the start of its first day.
            whole_day = DAY_MINUTES * (closing and not _is_of_epoch(cell))
            time = cells.minutes(match["time"]) if match["time"] else whole_day
            shift = max(zones) - _zone_minutes(match["zone"]) if match["zone"] else 0
            return cells.time_text(days[match["date"]] * DAY_MINUTES + time + shift)
        return cell

    changed = dict(tables)
    for name, column in places if dated else ():
        written = tables[name].columns[column]
        texts = {cell: spelt(cell, base_role(column) in _CLOSINGS) for cell in set(written)}
        changed[name] = changed[name].with_column(column, (texts[cell] for cell in written))
    return changed


def _days_of_times(
    context: ReadContext, dated: Mapping[str, re.Match[str]], all_dated: bool
) -> dict[str, int]:
    days = day_numbers({match["date"] for match in dated.values()})
    if all_dated and len(days) == 1 and any(match["time"] for match in dated.values()):
        return dict.fromkeys(days, 0)  # Python gives a time with no date the 1st of January 1900
    real = {date: day for date, day in days.items() if not _is_of_epoch(date)}
    if span := max(real.values(), default=0):
        template = "The times of {file} span {count} days, counted from {first}. 08:00+1 is on the second."
        context.warn("several-dates", template, count=span + 1, first=min(sorted(real), key=real.__getitem__))
    return days


def _date(text: str, day_first: bool) -> datetime.date:
    one, two, three = re.split(r"[-/., ]+", text)
    if one.isalpha() or two.isalpha():
        day, name = (two, one) if one.isalpha() else (one, two)
        one, two, day_first = day, _month(folded(name)), True
    if len(one) == 4:
        return datetime.date(int(one), int(two), int(three))
    day, month = (one, two) if day_first else (two, one)
    return datetime.date(int(three) + (2000 if len(three) == 2 else 0), int(month), int(day))


def _month(name: str) -> str:
    return meanings("months").get(name[:4]) or meanings("months").get(name[:3], "0")


def _zone_minutes(zone: str) -> int:
    digits = zone[1:].replace(":", "").ljust(4, "0")
    return int(zone[0] + "1") * (60 * int(digits[:2]) + int(digits[2:])) if zone[0] in "+-" else 0
