"""The windows, shifts and breaks of a table, each as a pair of columns in standard spelling."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count, zip_longest

from hta_gui.formats.data.columns import (
    BREAK_COLUMNS,
    WINDOW_COLUMNS,
    base_role,
    numbered,
    numbers_of,
    parts_of,
)
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.values.durations import break_time, whole_break
from hta_gui.formats.values.numbers import Spelling
from hta_gui.formats.values.times import Period, read_times
from hta_gui.formats.values.windows import Ends, several_windows

Columns = dict[str, Sequence[str]]


def with_times(
    spelling: Spelling, columns: Columns, headers: Mapping[str, str], name: str, abstract: bool
) -> tuple[Columns, str]:
    """Also gives the unit of their plain numbers."""
    for number in numbers_of(columns, BREAK_COLUMNS):
        columns = _with_break_times(columns, number)
    periods = dict(_periods(columns, headers, name))
    columns = {role: column for role, column in columns.items() if base_role(role) != "window"}
    if not periods:
        return columns, "minutes"
    spelt, unit = read_times(spelling, list(periods.values()), abstract)
    for (ends, period), times in zip(periods.items(), spelt, strict=True):
        for role, column in zip(ends, zip(*times, strict=True), strict=True):
            if role and (period.in_one_cell or role in columns or any(column)):
                columns[role] = column
    return columns, unit


def _periods(columns: Columns, headers: Mapping[str, str], name: str) -> Iterator[tuple[Ends, Period]]:
    """Each with the two standard columns that it fills."""
    hours = ("shift_start", "shift_end") if name == "vehicles" else ("open", "close")
    numbers = numbers_of(columns, WINDOW_COLUMNS)
    spare = (number for number in count(2) if number not in numbers)
    for number in numbers:
        own = _of_hours(columns, headers, _ends(hours, number), numbered("window", number), name == "stops")
        yield from ((_ends(hours, next(spare) if at else number), period) for at, period in enumerate(own))
    for number in numbers_of(columns, BREAK_COLUMNS):
        ends = _ends(("break_from", "break_to"), number)
        if period := _of_two(columns, headers, ends, headers.get(numbered("break_minutes", number), "")):
            yield ends, period
    if "ready" in columns:
        yield ("ready", ""), Period((headers["ready"],), [(cell, "") for cell in columns["ready"]])


def _ends(names: Ends, number: int) -> Ends:
    return numbered(names[0], number), numbered(names[1], number)


def _of_hours(
    columns: Columns, headers: Mapping[str, str], ends: Ends, whole: str, may_list: bool
) -> Iterator[Period]:
    if whole in columns:
        parts = [several_windows(cell) if may_list else [cell] for cell in columns[whole]]
        yield from (Period.of_windows(headers[whole], own) for own in zip_longest(*parts, fillvalue=""))
    if (whole not in columns or whole != "window") and (period := _of_two(columns, headers, ends, "")):
        yield period


def _of_two(columns: Columns, headers: Mapping[str, str], ends: Ends, other_header: str) -> Period | None:
    given = [columns[role] for role in ends if role in columns]
    if not given:
        return None
    rows = zip(*(columns.get(role) or [""] * len(given[0]) for role in ends), strict=True)
    return Period(tuple(headers[role] for role in ends if role in headers) or (other_header,), list(rows))


def _with_break_times(columns: Columns, number: int) -> Columns:
    """A lunch of `12:00` or `12:00-13:00` says when it is, and not how long."""
    length, opening, closing = parts_of(numbered("break_minutes", number))
    lengths = columns.get(length, ())
    times = [break_time(cell) for cell in lengths]
    if not any(times) or any(columns.get(opening, ())):
        return columns
    ends = columns.get(closing) or [""] * len(lengths)
    return columns | {
        length: ["" if time else cell for time, cell in zip(times, lengths, strict=True)],
        opening: [time[0] if time else "" for time in times],
        closing: [(time and time[1]) or end for time, end in zip(times, ends, strict=True)],
    }


def with_break_lengths(
    context: ReadContext, columns: Columns, headers: Mapping[str, str], number: int
) -> Columns:
    """A break that has only its times lasts from the one to the other."""
    length, opening, closing = parts_of(numbered("break_minutes", number))
    starts = columns.get(opening, ())
    lengths, ends = (list(columns.get(role) or [""] * len(starts)) for role in (length, closing))
    rows = [row for row, start in enumerate(starts) if start and not lengths[row]]
    found = {row: whole for row in rows if (whole := whole_break(starts[row], ends[row]))}
    if not found:
        return columns
    for row, whole in found.items():
        lengths[row], ends[row] = whole
    first = min(found)
    template = (
        "{column} of {file} says when the break is. It was taken to last from {start} to {end}. "
        "For another length, give it in a column of its own."
    )
    column = headers.get(opening) or headers.get(length) or headers[closing]
    context.warn("break-times", template, column=column, start=starts[first], end=ends[first])
    return columns | {length: lengths, closing: ends}
