"""The breaks of each row of a fleet."""

import math
from collections.abc import Sequence

from hta_gui.formats.building.fields import DURATION, LOAD_LIMITS, TIME, CellType, Fields
from hta_gui.formats.data import cells
from hta_gui.formats.data.clock import DAY_MINUTES
from hta_gui.formats.data.columns import BREAK_COLUMNS, numbered, numbers_of, parts_of
from hta_gui.formats.routing.hours import ALWAYS, joined, read_windows, within
from solvers import Message
from solvers.internal import MOST_BREAKS, Window
from solvers.routing import Break


def _times(text: str) -> tuple[float, ...]:
    return tuple(map(cells.minutes, cells.listed(text)))


_TIMES = CellType(_times, TIME.remedy)


def read_breaks(fields: Fields, shifts: Sequence[Window], are_compulsory: bool) -> list[list[Break]]:
    rows: list[list[Break]] = [[] for _ in shifts]
    for number in numbers_of(fields.table.columns, BREAK_COLUMNS):
        length, opening, closing = parts_of(numbered("break_minutes", number))
        loads = fields.values(numbered("break_max_load", number), LOAD_LIMITS, ())
        typed = fields.texts(length)
        columns = (fields.values(length, DURATION, None), _windows(fields, opening, closing), loads, shifts)
        for row, (minutes, windows, load, shift) in enumerate(zip(*columns, strict=True)):
            if not typed[row] and (windows != [ALWAYS] or load):
                fields.fault(row, length, Message("break-length", "Say how long the break is."))
            elif len(rows[row]) == MOST_BREAKS and minutes:
                fields.fault(
                    row, length, Message("many-breaks", "Give at most {most} breaks.", most=MOST_BREAKS)
                )
            elif minutes or (minutes == 0 and are_compulsory):
                rows[row].append(_break(minutes, [within(window, shift) for window in windows], load))
    return rows


def _break(minutes: float, windows: list[Window], max_load: tuple[float, ...]) -> Break:
    if windows[1:]:
        starts = joined([(opens, max(opens, closes - minutes)) for opens, closes in windows])
        windows = [(opens, latest + minutes) for opens, latest in starts]
    return Break(minutes, *windows[0], tuple(windows[1:]), max_load)


def _windows(fields: Fields, opening: str, closing: str) -> list[list[Window]]:
    """A break with a choice of windows lists their times in both cells."""
    if not any(";" in text for column in (opening, closing) for text in fields.table.column(column)):
        return [[window] for window in read_windows(fields, opening, closing)]
    rows = []
    ends = zip(
        fields.values(opening, _TIMES, (0.0,)), fields.values(closing, _TIMES, (math.inf,)), strict=True
    )
    for row, (starts, finishes) in enumerate(ends):
        windows = [
            (start, end + DAY_MINUTES * (end < start)) for start, end in zip(starts, finishes, strict=False)
        ]
        if len(starts) != len(finishes) or not windows:
            fields.fault(row, closing, Message("break-windows", "Give one end for each start."))
        rows.append(windows or [ALWAYS])
    return rows
