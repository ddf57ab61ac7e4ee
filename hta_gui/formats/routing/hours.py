"""Windows and shifts, which may pass midnight."""

import math

from hta_gui.column_titles import column_title
from hta_gui.formats.building.fields import TIME, Fields
from hta_gui.formats.data.clock import DAY_MINUTES
from hta_gui.formats.data.columns import WINDOW_COLUMNS, numbered, numbers_of
from solvers import Message
from solvers.internal import Window

ALWAYS = (0.0, math.inf)


def read_windows(fields: Fields, opening: str, closing: str) -> list[Window]:
    """A window that closes before it opens ends on the next day."""
    starts, ends = fields.values(opening, TIME, 0.0), fields.values(closing, TIME, math.inf)
    windows = list(zip(starts, ends, strict=True))
    closings = fields.texts(closing)
    for row, (start, end) in enumerate(windows):
        if end < start:
            if start > DAY_MINUTES:
                remedy = Message("too-early", "Give a time after {start}.", start=column_title(opening))
                fields.fault(row, closing, remedy)
            elif 0 < end <= 24 and closings[row].isdecimal():
                template = "A plain number counts minutes. For the hour, write {hour:d}:00."
                fields.fault(row, closing, Message("bare-hour", template, hour=int(end)))
            windows[row] = (start, end + DAY_MINUTES)
    return windows


def within(window: Window, working: Window) -> Window:
    """For people who work from 22:00 to 06:00, the window 01:00 to 02:00 is on the next day."""
    start, end = window
    if end < working[0] and start + DAY_MINUTES < working[1] < math.inf:
        return start + DAY_MINUTES, end + DAY_MINUTES
    return window


def read_all_windows(fields: Fields, working: Window) -> list[list[Window]]:
    """Each row's, in order. Those that overlap are one."""
    further = numbers_of(fields.table.columns, WINDOW_COLUMNS)[1:]
    firsts = [[within(window, working)] for window in read_windows(fields, "open", "close")]
    if not further:
        return firsts
    others = [read_windows(fields, numbered("open", number), numbered("close", number)) for number in further]
    rows = (
        [first, *(within(window, working) for window in more)]
        for (first,), *more in zip(firsts, *others, strict=True)
    )
    return [joined([window for window in row if window != ALWAYS]) or [ALWAYS] for row in rows]


def joined(windows: list[Window]) -> list[Window]:
    apart: list[Window] = []
    for opens, closes in sorted(windows):
        if apart and opens <= apart[-1][1]:
            opens, closes = apart[-1][0], max(closes, apart.pop()[1])
        apart.append((opens, closes))
    return apart
