"""Times of day and lengths of time, as one cell says them. The parsers raise ValueError for the rest."""

import re
from functools import cache
from typing import NamedTuple

from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.vocabulary import any_of, meanings, words

DAY_MINUTES = 1440
HALF_DAY = 720
MINUTES_IN = {"h": 60.0, "min": 1.0, "s": 1 / 60}

_ISO_DURATION = re.compile(r"pt(?=\d)(?:(\d{1,6})h)?(?:(\d{1,6})m)?(?:(\d{1,9})s)?")


class Clock(NamedTuple):
    minutes: float
    half: str = ""  # "am" or "pm", where the text says so
    either_half: bool = False  # `5` and `5:00` may be in the afternoon; `05:00` and `5h` are not


def clock(text: str) -> Clock:
    """`08:30`, `8h30`, `8.30 Uhr`, `8:30 PM`, `0830 hrs`, `noon` or `01:00+1`. A plain number is none."""
    match = _clock_pattern().fullmatch(with_named_hours(folded(text)))
    if match is None or not (
        match["unit"] or match["am"] or match["pm"] or match["mark"] not in (None, *".,")
    ):
        raise ValueError(text)
    hours, minutes = int(match["hours"]), int(match["minutes"] or 0)
    if len(match["hours"]) > 2 and not match["minutes"]:
        hours, minutes = divmod(hours, 100)
    half = "am" if match["am"] else "pm" if match["pm"] else ""
    if minutes > 59 or (half == "am" and hours > 12) or (half and hours > 23):
        raise ValueError(text)
    if half:
        hours = hours % 12 + 12 * (half == "pm")
    seconds = float((match["seconds"] or "0").replace(",", "."))
    total = DAY_MINUTES * int(match["days"] or 0) + 60 * hours + minutes + seconds / 60
    is_plain = match["mark"] == ":" and not (half or match["unit"] or match["days"])
    return Clock(total, half, is_plain and 1 <= hours <= 12 and match["hours"][0] != "0")


def with_named_hours(text: str) -> str:
    """Folded text with noon and midnight as clock times."""
    noon, midnight = _named_hours()
    return midnight.sub("00:00", noon.sub("12:00pm", text))


def length_of_time(text: str) -> float:
    """Minutes, from `90 min`, `1,5 h`, `1 h 30 min`, `1 hora e meia`, `600s` or `PT1H30M`."""
    text = folded(text)
    if text in words("clock", "half_hour"):
        return 30.0
    if iso := _ISO_DURATION.fullmatch(text):
        hours, minutes, seconds = map(float, iso.groups("0"))
        return 60 * hours + minutes + seconds / 60
    part, half = _length_patterns()
    text, halves = half.subn("", text)
    parts = part.findall(text)
    units = [MINUTES_IN[meanings("time_units")[unit]] for _, unit in parts]
    if not parts or part.sub("", text) or units != sorted(set(units), reverse=True):
        raise ValueError(text)
    counts = [float(count.replace(",", ".")) for count, _ in parts]
    return sum(count * unit for count, unit in zip(counts, units, strict=True)) + halves * units[-1] / 2


@cache
def _clock_pattern() -> re.Pattern[str]:
    hour = any_of([*words("time_units", "h"), *words("clock", "hour")])
    return re.compile(
        rf"(?P<hours>\d{{1,4}})(?:\s*(?P<mark>[:.,]|{hour}(?: {any_of(words('cells', 'and'))})?)\s*"
        r"(?P<minutes>[0-5]\d)(?:[:.m](?P<seconds>[0-5]\d(?:[.,]\d+)?)s?)?"
        rf"(?:\s*{any_of(words('time_units', 'min'))})?)?\s*(?P<unit>{hour})?\s*"
        rf"(?:(?P<am>a|{any_of(words('clock', 'am'))})|(?P<pm>p|{any_of(words('clock', 'pm'))}))?"
        r"\.?\s*(?:\+(?P<days>\d{1,3}))?"
    )


@cache
def _named_hours() -> tuple[re.Pattern[str], re.Pattern[str]]:
    noon, midnight = (re.compile(rf"\b(?:12 ?)?{any_of(words('clock', n))}\b") for n in ("noon", "midnight"))
    return noon, midnight


@cache
def _length_patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """One count with its unit, and the half that may follow the last."""
    unit, joiner = any_of(meanings("time_units")), any_of(words("cells", "and"))
    # `1,200 s` could be either number, so it is left to be reported.
    count = r"\d{1,9}(?:\.\d+|,(?!\d{3}(?!\d))\d+)?|\.\d+"
    part = re.compile(rf"({count})\s*({unit})(?![a-z])\.?\s*(?:{joiner} (?=\d))?")
    return part, re.compile(rf" {any_of(words('clock', 'and_a_half'))}$")
