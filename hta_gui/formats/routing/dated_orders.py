"""Orders whose windows have dates. Each date gets routes of its own, and shifts repeat daily."""

from collections.abc import Mapping

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.clock import DAY_MINUTES
from hta_gui.formats.data.columns import time_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.table import Table
from hta_gui.formats.values.calendar import is_dated


def with_days_of_windows(context: ReadContext, dated: Mapping[str, Table], dataset: Dataset) -> Dataset:
    """`dated` has the tables before their dates became times such as 09:00+1."""
    stops, columns = dataset.tables["stops"], time_columns("stops", dataset.tables["stops"])
    hours = [column for column in columns if column != "ready"]
    has_dates = {text for column in hours for text in set(dated["stops"].columns[column]) if is_dated(text)}
    if not has_dates or any(stops.column("days")) or not _repeats_daily(dated["vehicles"], dataset):
        return dataset
    days: list[int | None] = []
    for row in range(len(stops)):
        texts = [
            stops.columns[column][row] for column in hours if dated["stops"].columns[column][row] in has_dates
        ]
        times = [cells.minutes(text) for text in texts if cells.parses(cells.minutes, text)]
        if times and max(times) - min(times) > DAY_MINUTES:
            return dataset
        # A closing date with no time lasts until the next midnight.
        days.append(int(min(min(times), max(max(times) - 1e-6, 0)) // DAY_MINUTES) if times else None)
    if not 0 < max(filter(None, days), default=0) < limits.DAYS.most:
        return dataset
    for column in columns:
        rows = zip(stops.columns[column], dated["stops"].columns[column], days, strict=True)
        stops = stops.with_column(
            column, (_on(day, text) if is_dated(typed) else text for text, typed, day in rows)
        )
    context.warnings[:] = [note for note in context.warnings if note.kind != "several-dates"]
    template = (
        "The windows of {file} are on {count} dates, and each gets routes of its own. Day 1 is the earliest."
    )
    used = {day for day in days if day is not None}  # goods may be ready before the first of them
    if len(used) > 1:
        context.warn("dated-orders", template, count=len(used))
        stops = stops.with_column("days", ("" if day is None else str(day - min(used) + 1) for day in days))
    return dataset.with_table("stops", stops)


def _repeats_daily(dated_fleet: Table, dataset: Dataset) -> bool:
    """Shifts with dates of their own, and hours past midnight, take the dates as one stretch of time."""
    if any(map(is_dated, {*dated_fleet.column("shift_start"), *dated_fleet.column("shift_end")})):
        return False
    for name, ends in (("vehicles", ("shift_start", "shift_end")), ("depots", ("open", "close"))):
        for pair in zip(*map(dataset.tables[name].column, ends), strict=True):
            times = [cells.minutes(text) for text in pair if text and cells.parses(cells.minutes, text)]
            if times and (times != sorted(times) or times[-1] > DAY_MINUTES):
                return False
    return True


def _on(day: int | None, text: str) -> str:
    """As a time of that day."""
    if not cells.parses(cells.minutes, text):
        return text
    return cells.time_text(max(0.0, cells.minutes(text) - (day or 0) * DAY_MINUTES))
