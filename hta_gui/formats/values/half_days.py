"""Which half of the day a time is in, where it does not say: a shop that opens `9-5` closes at 17:00."""

from collections.abc import Collection

from hta_gui.formats.data.clock import DAY_MINUTES, HALF_DAY, Clock

Span = tuple[Clock | None, Clock | None]

_ONE_PM, _EIGHT_PM = 13 * 60, 20 * 60
_DAWN = 5 * 60  # nobody opens before it, unless the column shows work by night
_LATEST_AFTERNOON = 7 * 60  # `until 7` is in the evening, and `until 8` in the morning
_LONGEST_NIGHT = 18 * 60


def works_by_night(spans: Collection[Span]) -> bool:
    return any(start and start.minutes >= _EIGHT_PM and not start.half for start, _ in spans)


def counts_24_hours(spans: Collection[Span]) -> bool:
    return any(time and time.minutes >= _ONE_PM and not time.half for span in spans for time in span)


def ends_in_afternoon(spans: Collection[Span]) -> set[float]:
    """Where such windows as `4-6` end. One that starts there, `6-8`, is in the evening."""
    early = (end for start, end in spans if start and start.either_half and start.minutes < _DAWN)
    return {end.minutes for end in early if end and end.either_half and end.minutes <= _LATEST_AFTERNOON}


def settled(span: Span, by_night: bool) -> tuple[float | None, float | None]:
    """The minutes of both ends. An end that is still before the start is on the next day."""
    start, end = span
    if start and end:
        return _both(start, end, by_night)
    if start:
        return _in_afternoon(start, _DAWN - 1, by_night), None
    return None, end and (_in_afternoon(end, _LATEST_AFTERNOON, by_night) or DAY_MINUTES)


def _in_afternoon(time: Clock, latest: float, by_night: bool) -> float:
    return time.minutes + HALF_DAY * (time.either_half and time.minutes <= latest and not by_night)


def _both(start: Clock, end: Clock, by_night: bool) -> tuple[float, float]:
    first, last = start.minutes, end.minutes
    if start.either_half and first < HALF_DAY and end.half:
        # `1-3pm` and `10-2am` start after noon, `9-5pm` does not, and `9-12am` ends at noon.
        is_later = first + HALF_DAY < last if end.half == "pm" else 0 < last < first
        return first + HALF_DAY * is_later, last or HALF_DAY
    if start.either_half and end.either_half and first < last < HALF_DAY:
        first = _in_afternoon(start, _DAWN - 1, by_night)
    if last < first < last + HALF_DAY and _may_be_afternoon(start, end):
        last += HALF_DAY
    return first, last


def _may_be_afternoon(start: Clock, end: Clock) -> bool:
    """Whoever writes 18 for the start would write 20 for an end in the evening."""
    if end.half or end.minutes >= HALF_DAY or (start.minutes >= _ONE_PM and not start.half):
        return False
    # A spreadsheet turns a typed 5:00 into 05:00, so a length that no night has counts too.
    is_too_long = end.minutes >= 3 * 60 and end.minutes + DAY_MINUTES - start.minutes >= _LONGEST_NIGHT
    return end.either_half or is_too_long
