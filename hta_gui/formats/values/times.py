"""The columns of times of one table, read together."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from hta_gui.formats.data import cells
from hta_gui.formats.data.clock import HALF_DAY, Clock, clock
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.options import TIME_UNITS
from hta_gui.formats.data.vocabulary import meanings
from hta_gui.formats.values.calendar import is_dated
from hta_gui.formats.values.half_days import Span, counts_24_hours, ends_in_afternoon, settled, works_by_night
from hta_gui.formats.values.numbers import Spelling
from hta_gui.formats.values.plain_times import LAST_HOUR, Evidence, as_times, likeliest_unit, rival_unit
from hta_gui.formats.values.units import unit_of
from hta_gui.formats.values.windows import Ends, window_ends, window_name, window_text
from solvers.internal import Phrase

_DOTTED = re.compile(r"([2-9]|[012]\d)[.,][0-5][05]")
_UNIT_OF_HEADER = {"min": "minutes", "s": "seconds", "h": "hours"}
_UNIT_WORDS = {
    "seconds": Phrase("seconds after midnight"),
    "hours": Phrase("hours"),
    "hhmm": Phrase("hours and minutes"),
    "day-fractions": Phrase("parts of a day"),
    "serial-dates": Phrase("a spreadsheet's dates and times"),
    "unix-times": Phrase("seconds since 1970, in UTC"),
}


@dataclass(frozen=True)
class Period:
    """An opening and a closing for each row, from two columns or from one of whole windows."""

    headers: tuple[str, ...]
    rows: Sequence[Ends]
    in_one_cell: bool = False

    @classmethod
    def of_windows(cls, header: str, column: Sequence[str]) -> "Period":
        return cls((header,), [(cell, "") for cell in column], in_one_cell=True)


@lru_cache(maxsize=4096)
def is_time(cell: str) -> bool:
    return cells.parses(cells.minutes, cell) or is_number(cell) or is_dated(cell)


def read_times(spelling: Spelling, periods: Sequence[Period], abstract: bool) -> tuple[list[list[Ends]], str]:
    """Each period's rows in standard spelling, and the unit of their plain numbers. Dates stay for later."""
    context, headers = spelling.context, [header for period in periods for header in period.headers]
    split = [
        {row: _ends(row, period.in_one_cell) for row in dict.fromkeys(period.rows)} for period in periods
    ]
    seen = _evidence(spelling, periods, split, abstract)
    unit = _stated_unit(context, headers, seen) or _guessed_unit(context, headers, seen)
    times = _times(seen, unit)
    results = []
    for period, ends in zip(periods, split, strict=True):
        texts = _standard_ends(context, period, ends, times)
        results.append([texts[row] for row in period.rows])
    return results, unit


def _ends(row: Ends, in_one_cell: bool) -> Ends:
    """A window may stand in either column. What is not understood stays, to be marked as wrong."""
    start, end = row
    if start != end and is_time(start) and is_time(end):
        return row
    if not (start and end) or start == end:
        whole = window_ends(start or end)
        if whole and (in_one_cell or not is_time(start or end) or whole == ("", "")):
            return whole
    if in_one_cell:
        return (start, start) if cells.parses(clock, start) or is_number(start) else row
    # `from 8h` under Opens, and `until noon` under Closes.
    opening, closing = (not is_time(cell) and window_ends(cell) for cell in row)
    return (
        opening[0] if opening and opening[1] in ("", opening[0]) else start,
        closing[1] if closing and closing[0] in ("", closing[1]) else end,
    )


def _evidence(
    spelling: Spelling, periods: Sequence[Period], split: Sequence[Mapping[Ends, Ends]], abstract: bool
) -> Evidence:
    pairs = dict.fromkeys(pair for ends in split for pair in ends.values())
    texts = list(dict.fromkeys(text for pair in pairs for text in pair if text))
    plain = [text for text in texts if is_number(text)]
    spelt = zip(plain, spelling.standard(periods[0].headers[0], plain), strict=True)
    numbers = {text: cells.amount(number) for text, number in spelt if cells.parses(cells.amount, number)}
    in_cells = (pair for ends in split for row, pair in ends.items() if pair != row)
    return Evidence(
        numbers=numbers,
        pairs=pairs,
        clocks={text: clock(text).minutes for text in texts if cells.parses(clock, text)},
        in_windows=any(text in numbers for pair in in_cells for text in pair),
        dotted=any(map(_DOTTED.fullmatch, numbers)),
        abstract=abstract,
    )


def _stated_unit(context: ReadContext, headers: list[str], seen: Evidence) -> str | None:
    """The option's, or the one in the columns' names. `Start hour` may head 830, so hours must fit."""
    if (unit := context.options.times) is not None:
        if unit not in TIME_UNITS:
            raise context.refusal("bad-times", "Give --times as one of {units}.", units=TIME_UNITS)
        return unit
    named = {
        _UNIT_OF_HEADER.get(meanings("time_units").get(word, ""), word) for word in map(unit_of, headers)
    }
    if max(seen.values, default=0) > 2 * LAST_HOUR or max(seen.values, default=2) < 2:
        named.discard("hours")
    stated = named & set(TIME_UNITS)
    return stated.pop() if len(stated) == 1 else None


def _guessed_unit(context: ReadContext, headers: list[str], seen: Evidence) -> str:
    unit = likeliest_unit(seen)
    text = min(
        (text for text, value in seen.numbers.items() if value), key=seen.numbers.__getitem__, default=""
    )
    if unit != "minutes" and not (unit == "hours" and seen.in_windows):
        note_unit(context, headers, text, as_times(seen.numbers, unit)[text], unit)
    elif unit == "minutes" and (rival := rival_unit(seen)):
        note_minutes(
            context,
            headers,
            cells.number_text(seen.numbers[text]),
            as_times(seen.numbers, rival)[text],
            rival,
        )
    return unit


def note_unit(context: ReadContext, columns: Sequence[str], text: str, time: str, unit: str) -> None:
    template = (
        "In {columns}, plain numbers were read as {unit}: {text} is {time}. If that is wrong, set --times."
    )
    context.warn("time-unit", template, columns=list(columns), text=text, time=time, unit=_UNIT_WORDS[unit])


def note_minutes(context: ReadContext, columns: Sequence[str], text: str, other: str, unit: str) -> None:
    """For numbers that were read as minutes, but fit another unit as well."""
    template = (
        "In {columns}, plain numbers were read as minutes after midnight: {text} is {time:clock}. "
        "If it means {other}, set --times {unit}."
    )
    time = float(text)
    context.warn(
        "doubtful-times", template, columns=list(columns), text=text, time=time, other=other, unit=unit
    )


def _times(seen: Evidence, unit: str) -> dict[str, Clock | str]:
    """What each text means: a clock time, or the text to keep in its place."""
    times: dict[str, Clock | str] = {text: clock(text) for text in seen.clocks}
    if unit == "minutes":
        # Beside clock times, 8 is an hour even where 510 is minutes.
        hours = {text: value for text, value in seen.numbers.items() if 0 < value <= LAST_HOUR}
        numbers = {text: cells.number_text(value) for text, value in seen.numbers.items()}
        return times | numbers | (as_times(hours, "hours") if seen.clocks and hours != seen.numbers else {})
    # A mark keeps a number that does not fit the unit from passing as minutes.
    times |= {text: f"{text}?" for text in seen.numbers}
    for text, spelt in as_times(seen.numbers, unit).items():
        if is_dated(spelt):
            times[text] = spelt
        else:
            minutes = clock(spelt).minutes
            is_loose = unit == "hours" and text[0] != "0" and 60 <= minutes < HALF_DAY + 60
            times[text] = Clock(minutes, either_half=is_loose)
    return times


def _standard_ends(
    context: ReadContext, period: Period, split: Mapping[Ends, Ends], times: Mapping[str, Clock | str]
) -> dict[Ends, Ends]:
    meant = {row: (times.get(start, start), times.get(end, end)) for row, (start, end) in split.items()}
    spans = {row: (_as_clock(start), _as_clock(end)) for row, (start, end) in meant.items()}
    by_night, has_24_hours = works_by_night(spans.values()), counts_24_hours(spans.values())
    afternoon_ends = ends_in_afternoon(spans.values())
    texts, assumed = {}, {}
    for row, span in spans.items():
        # Beside 14:00, a time such as 2:00 is in the night. A plain 2 may still be in the afternoon.
        is_night = by_night or (has_24_hours and ":" in "".join(split[row]))
        minutes = _minutes(span, split[row], is_night, afternoon_ends)
        start, end = (
            _kept(own) if time is None else cells.time_text(time)
            for own, time in zip(meant[row], minutes, strict=True)
        )
        texts[row] = start, end
        if _is_assumed(row, span, minutes):
            assumed["–".join(filter(None, row))] = window_text(start, end)
    if assumed:
        template = (
            "In {columns}, the usual hours were assumed: {readings}. For others, write such as 22:00-06:00."
        )
        readings = [f"{typed} → {read}" for typed, read in list(assumed.items())[:3]]
        context.warn("assumed-hours", template, columns=period.headers, readings=readings)
    return texts


def _as_clock(time: Clock | str) -> Clock | None:
    return time if isinstance(time, Clock) else None


def _minutes(
    span: Span, ends: Ends, by_night: bool, afternoon_ends: set[float]
) -> tuple[float | None, float | None]:
    start, end = span
    if start and end and start.minutes == end.minutes and (not start.minutes or ":" not in "".join(ends)):
        # Midnight to midnight is the whole day, and `8-8` is twelve hours.
        return start.minutes, end.minutes + HALF_DAY * (2 if not start.minutes else end.either_half)
    if start and end and start.either_half and start.minutes in afternoon_ends and not by_night:
        span = Clock(start.minutes + HALF_DAY, "pm"), end
    return settled(span, by_night)


def _kept(text: Clock | str) -> str:
    """Such as `90 min`, which is no clock time."""
    with suppress(ValueError):
        if not is_number(str(text)):
            return cells.time_text(cells.minutes(str(text)))
    return str(text)


def _is_assumed(row: Ends, span: Span, minutes: tuple[float | None, float | None]) -> bool:
    """Whether the reading rests on custom, and not on what the cell says."""
    if window_name(row[0] or row[1]) not in (None, "always"):
        return True
    if span[0] and span[1] and (span[1][:2] == (0, "am") or (not row[1] and minutes[0] == minutes[1])):
        return True  # 12am is often meant as noon, and one time alone as a deadline
    moved = any(time and time.minutes != read for time, read in zip(span, minutes, strict=True))
    return moved and not any(time and time.half for time in span)
