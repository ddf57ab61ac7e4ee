"""Columns that set another: an order's date gives its day, and a vehicle that is not available counts 0."""

from dataclasses import replace
from itertools import compress

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.tables.fits import availability
from hta_gui.formats.tables.standard import Standard
from hta_gui.formats.values.calendar import as_date, day_numbers, is_date, is_dated, times_on


def with_days_of_dates(context: ReadContext, stops: Standard) -> Standard:
    """Day 1 is the earliest date."""
    if "date" not in stops.roles:
        return stops
    column, table = stops.roles["date"], stops.table
    dates = list(map(as_date, stops.reading.typed.columns[column]))
    days = day_numbers(set(filter(is_date, set(dates))))
    has_dated_hours = any(map(is_dated, {*table.column("open"), *table.column("close")}))
    if "ready" in table.columns and not has_dated_hours:
        table = table.with_column("ready", times_on(dates, table.columns["ready"]))
    if not any(days.values()):
        return replace(stops, table=table)
    has_own_days = has_dated_hours or any(table.column("days"))
    if has_own_days or max(days.values()) >= limits.DAYS.most:
        template = (
            "The dates in {column} of {file} play no part in the plan. To plan one of them, use --where."
        )
        context.warn("unused-dates", template, column=column)
        return replace(stops, roles={role: name for role, name in stops.roles.items() if role != "date"})
    template = (
        "{column} of {file} has {count} dates, and each gets routes of its own. Day 1 is {first}. "
        "To plan all orders for one day, leave --column date= empty."
    )
    context.warn(
        "dated-orders",
        template,
        column=column,
        count=len(set(days.values())),
        first=min(days, key=days.__getitem__),
    )
    numbers = (str(days[date] + 1) if date in days else date for date in dates)
    return replace(stops, table=table.with_column("days", numbers))


def without_unavailable(context: ReadContext, fleet: Standard) -> Standard:
    """What is neither a yes nor a no becomes the count, to be marked as wrong."""
    if "available" not in fleet.roles:
        return fleet
    said = fleet.reading.typed.columns[fleet.roles["available"]]
    counts = [
        (count or "1" if availability(cell) else "0") if cells.parses(availability, cell) else f"{cell}?"
        for cell, count in zip(said, fleet.table.column("count"), strict=True)
    ]
    if ids := list(compress(fleet.table.columns["id"], (count == "0" for count in counts))):
        template = "Not available, by {column}: {names}. To bring one back, set its count to 1."
        context.warn("out-of-service", template, column=fleet.roles["available"], names=ids)
    return replace(fleet, table=fleet.table.with_column("count", counts))
