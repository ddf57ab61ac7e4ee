"""What plain numbers mean in the columns of times: 510, 8.30, 830 and 30600 may all be half past eight."""

import datetime
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.clock import DAY_MINUTES
from hta_gui.formats.values.calendar import SERIAL_DATES, SPREADSHEET_EPOCH

_UNIX_TIMES = (1e9, 4e9)  # the years 2001 to 2096
_DAY_SECONDS = 86_400
_WEEK_SECONDS = 7 * _DAY_SECONDS
_FIVE_IN_SECONDS = 18_000  # as minutes it would be on the thirteenth day
LAST_HOUR = 24


@dataclass(frozen=True)
class Evidence:
    """What one table shows of its plain times."""

    numbers: Mapping[str, float]  # by their text
    pairs: Collection[tuple[str, str]]  # the distinct openings and closings
    clocks: Mapping[str, float]  # the other times
    in_windows: bool  # the numbers stand in such cells as `8-12`
    dotted: bool  # some are written like `8.00`
    abstract: bool  # the places are on a plane, where times may be in any unit

    @property
    def values(self) -> list[float]:
        return [value for value in self.numbers.values() if value]


def likeliest_unit(seen: Evidence) -> str:
    """Minutes, unless something speaks against them."""
    values, most = seen.values, max(seen.values, default=0)
    fractional = any(value % 1 for value in values)
    if not values:
        return "minutes"
    if fractional and most < 2 and not seen.dotted:
        return "day-fractions"
    if fractional and SERIAL_DATES[0] < min(values) <= most < SERIAL_DATES[1]:
        return "serial-dates"
    if _UNIX_TIMES[0] < min(values) <= most < _UNIX_TIMES[1] and not seen.abstract:
        return "unix-times"
    if most <= LAST_HOUR:
        unlike_minutes = (fractional or seen.dotted or _backwards(seen, float)) and not seen.abstract
        return "hours" if seen.clocks or seen.in_windows or unlike_minutes else "minutes"
    if most >= 100 and fits_hhmm(values) and _speaks_for_hhmm(seen):
        return "hhmm"
    return "seconds" if _FIVE_IN_SECONDS <= most <= _WEEK_SECONDS and not seen.abstract else "minutes"


def rival_unit(seen: Evidence) -> str | None:
    """Another unit that numbers which were read as minutes fit as well."""
    values = seen.values
    if max(values, default=0) <= LAST_HOUR:
        return None
    if (
        fits_hhmm(values)
        and max(values) < 2400
        and _roundness(values, _hhmm) > _roundness(values, float) - 0.5
    ):
        return "hhmm" if all(value % 5 == 0 and value >= 500 for value in values) else None
    return (
        "seconds"
        if 3600 <= max(values) <= _WEEK_SECONDS and all(value % 60 == 0 for value in values)
        else None
    )


def fits_hhmm(values: Collection[float]) -> bool:
    """`830`, `1700` and `170000`. Among them, `8` is an hour."""
    if max(values) > 2400:
        return all(
            10_000 <= value <= 240_000 and value % 100 == 0 and value % 10_000 < 6000 for value in values
        )
    return all(value % 1 == 0 and value % 100 < 60 for value in values)


def _speaks_for_hhmm(seen: Evidence) -> bool:
    values = seen.values
    if any(re.fullmatch(r"0\d{3}(\d\d)?", text) and value for text, value in seen.numbers.items()):
        return True
    if seen.abstract and not seen.in_windows:
        return False
    if max(values) > 2400:
        return max(values) > _DAY_SECONDS
    is_as_round = _roundness(values, _hhmm) >= _roundness(values, float)
    mends_order = _backwards(seen, _hhmm) < _backwards(seen, float)
    return mends_order or (is_as_round and (max(values) > DAY_MINUTES or seen.in_windows))


def _backwards(seen: Evidence, minutes_of: Callable[[float], float]) -> int:
    """How many windows would close before they open."""
    times = {text: minutes_of(value) for text, value in seen.numbers.items()} | dict(seen.clocks)
    return sum(times[end] < times[start] for start, end in seen.pairs if start in times and end in times)


def _roundness(values: Collection[float], minutes_of: Callable[[float], float]) -> float:
    return sum(minutes_of(value) % 15 == 0 for value in values) / len(values)


def _hhmm(value: float) -> float:
    hours, minutes = divmod(value / 100 if value > 2400 else value, 100)
    return 60 * value if 0 < value <= LAST_HOUR else 60 * hours + minutes


def _hours(values: Collection[float]) -> Callable[[float], float]:
    """8.30 is half past eight, and so is 8.5. The other numbers show which way the column goes."""
    hundredths = {round(100 * value) % 100 for value in values}
    if hundredths - {0, 25, 50} and all(part < 60 and part % 5 == 0 for part in hundredths):
        return lambda value: 60 * int(value) + round(100 * value) % 100
    return lambda value: round(60 * value)


def as_times(numbers: Mapping[str, float], unit: str) -> dict[str, str]:
    """Each number that fits the unit as a clock time, with a date where it has one."""
    if unit == "serial-dates":
        return {
            text: f"{SPREADSHEET_EPOCH + datetime.timedelta(int(value))} {_part_of_day(value % 1)}"
            for text, value in numbers.items()
        }
    if unit == "unix-times":
        moments = {text: datetime.datetime.fromtimestamp(v, datetime.UTC) for text, v in numbers.items() if v}
        return {text: f"{moment:%Y-%m-%d %H:%M:%S}" for text, moment in moments.items()}
    if unit == "day-fractions":
        return {text: _part_of_day(value) for text, value in numbers.items()}
    readers = {"seconds": lambda value: value / 60, "hours": _hours(numbers.values()), "hhmm": _hhmm}
    times = {
        text: readers[unit](value) for text, value in numbers.items() if unit != "hhmm" or fits_hhmm([value])
    }
    return {
        text: cells.time_text(time) for text, time in times.items() if time < limits.DAYS.most * DAY_MINUTES
    }


def _part_of_day(days: float) -> str:
    """To the minute if it is within the error of a fraction that was cut short, else to the second."""
    minutes = days * DAY_MINUTES
    is_whole = abs(minutes - round(minutes)) < 0.08
    return cells.time_text(round(minutes) if is_whole else round(minutes * 60) / 60)
