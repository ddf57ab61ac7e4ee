"""What a cell can mean. Each parser takes what people type, and raises ValueError for the rest."""

import math
import re
from collections.abc import Callable

from hta_gui.formats.data.folding import folded
from solvers.internal import clock_text

UNLIMITED = "unlimited"
DAY_MINUTES = 1440
_LARGEST = 1e15  # beyond it, sums lose whole units

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_SHORT = re.compile(r"-?\d{1,15}(\.\d*)?")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{2})*(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ \xa0\u202f\u2009'’](?=\d{3}(?!\d))")
_CLOCK = re.compile(
    r"(?P<hours>\d{1,4})(?:\s*(?::|h|hs|hrs?|horas?(?: e)?|hours?(?: and)?)\s*(?P<minutes>[0-5]\d)"
    r"(?:[:m](?P<seconds>[0-5]\d(?:[.,]\d+)?)s?)?)?"
    r"\s*(?P<unit>h|hs|hrs?|horas|min|minutos|minutes|m)?"
    r"\s*(?:(?P<half>[ap])\.?\s?m\.?)?\s*(?:\+(?P<days>\d{1,3}))?"
)
# In Portuguese, L is east and O is west.
_ANGLE = re.compile(
    r"([NSEWLO])?\s*([+-]?)(\d{1,3}(?:\.\d+)?)\s*"
    r"(?:[°º]\s*(?:([\d.]{1,12})\s*['’\xb4\u2032]\s*"
    r"(?:([\d.]{1,12})\s*(?:[\"”\u2033]|['’\xb4]{2})\s*)?)?)?([NSEWLO])?"
)
_TIMES_A_WEEK = re.compile(r" ?(x|vez|vezes|times)( ?(/|por|na|a|per) ?(semana|week))?$")
_AMOUNT_OF_TIME = re.compile(r"([\d.,]+)\s*([a-z']+)\.?")
MINUTES_IN = dict.fromkeys(["m", "min", "mins", "minute", "minutes", "minuto", "minutos", "'"], 1.0)
MINUTES_IN |= dict.fromkeys(["h", "hs", "hr", "hrs", "hour", "hours", "hora", "horas"], 60.0)
MINUTES_IN |= dict.fromkeys(["s", "sec", "secs", "seconds", "seg", "segundos"], 1 / 60)
_TRUE = frozenset({"1", "1.0", "true", "t", "yes", "y", "x", "sim", "s", "verdadeiro", "v", "on"})
_FALSE = frozenset({"", "0", "0.0", "false", "f", "no", "n", "nao", "falso", "off", "-"})
_NO_LIMIT = frozenset({UNLIMITED, "ilimitado", "ilimitada", "sem limite", "no limit", "inf", "∞"})
_PRIORITY_WORDS = (
    "low baixa baixo",
    "normal medium media medio",
    "high alta alto",
    "critical urgent critica critico urgente",
)
_PRIORITIES = {word: float(rank) for rank, words in enumerate(_PRIORITY_WORDS, 1) for word in words.split()}
_PRIORITIES |= {"yes": 1.0, "sim": 1.0, "no": 0.0, "nao": 0.0}


def parses(parse: Callable[[str], object], text: str) -> bool:
    try:
        parse(text)
    except ValueError:
        return False
    return True


def number_with(text: str, decimal: str) -> float:
    """A number whose decimal mark is known. The other mark may group thousands."""
    if (decimal == "." or "." not in text) and _SHORT.fullmatch(text):
        return float(text)
    text = _SPACED_THOUSANDS.sub("", text.strip().replace("−", "-"))
    grouping = "," if decimal == "." else "."
    if grouping in text and not _GROUPED[decimal].fullmatch(text):
        raise ValueError(text)
    text = text.replace(grouping, "").replace(",", ".")
    if not _PLAIN.fullmatch(text) or abs(value := float(text)) > _LARGEST:
        raise ValueError(text)
    return value


def number(text: str) -> float:
    """One point is the decimal mark, and so is a comma that cannot mark thousands. `1,200` is refused."""
    if "," not in text and text.count(".") < 2:
        return number_with(text, ".")
    readings = set()
    for decimal in ".,":
        try:
            readings.add(number_with(text, decimal))
        except ValueError:
            continue
    if len(readings) != 1:
        raise ValueError(text)
    return readings.pop()


def amount(text: str) -> float:
    if (value := number(text)) < 0:
        raise ValueError(text)
    return value


def positive(text: str) -> float:
    if (value := number(text)) <= 0:
        raise ValueError(text)
    return value


def limit(text: str) -> float:
    return math.inf if folded(text) in _NO_LIMIT else amount(text)


def whole(text: str) -> int:
    if (value := amount(text)) != int(value):
        raise ValueError(text)
    return int(value)


def visits(text: str) -> int:
    """`2`, `2x` or `2 vezes por semana`."""
    return whole(_TIMES_A_WEEK.sub("", folded(text)))


def count(text: str) -> int | None:
    return None if folded(text) in _NO_LIMIT else whole(text)


def coordinate(text: str) -> float:
    """`-22.9056`, `-22,9056` or `22°54'20" S`. Coordinates have no thousands."""
    text = text.replace(",", ".")
    if _SHORT.fullmatch(text):
        return float(text)
    match = _ANGLE.fullmatch(text.strip().upper().replace("−", "-"))
    if match is None:
        return number_with(text, ".")
    before, sign, degrees, minutes, seconds, after = match.groups("")
    if (before and after) or max(float(minutes or 0), float(seconds or 0)) >= 60:
        raise ValueError(text)
    angle = float(degrees) + float(minutes or 0) / 60 + float(seconds or 0) / 3600
    return -angle if sign == "-" or before + after in ("S", "W", "O") else angle


def minutes(text: str) -> float:
    """A time of day or a length of time: `08:30`, `8h30`, `8:30 PM`, `01:00+1`, `1.5 h` or minutes."""
    text = text.strip().casefold()
    if not re.search(r"[^\d.,\s]", text) or _PLAIN.fullmatch(text):
        return amount(text)
    if (match := _AMOUNT_OF_TIME.fullmatch(text)) and match[2] in MINUTES_IN:
        return amount(match[1]) * MINUTES_IN[match[2]]
    match = _CLOCK.fullmatch(text)
    if match is None or not (match["minutes"] or match["half"] or match["unit"] == "h"):
        raise ValueError(text)
    hours = int(match["hours"])
    if match["half"]:
        if hours > 12:
            raise ValueError(text)
        hours = hours % 12 + (12 if match["half"] == "p" else 0)
    seconds = coordinate(match["seconds"] or "0")
    return DAY_MINUTES * int(match["days"] or 0) + 60 * hours + int(match["minutes"] or 0) + seconds / 60


def truth(text: str) -> bool:
    if (word := folded(text)) not in _TRUE and word not in _FALSE:
        raise ValueError(text)
    return word in _TRUE


def priority(text: str) -> float:
    word = folded(text)
    return _PRIORITIES[word] if word in _PRIORITIES else number(text)


def skills(text: str) -> frozenset[str]:
    return frozenset(name.strip().casefold() for name in re.split(r"[;,|]", text) if name.strip())


def number_text(value: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(value)).removesuffix(".0")


def time_text(value: float) -> str:
    """A time of day, with seconds only where it has any."""
    whole_minutes, seconds = divmod(round(value * 60, 3), 60)
    clock, plus, days = clock_text(whole_minutes).partition("+")
    return clock + (f":{seconds:06.3f}".rstrip("0").rstrip(".") if seconds else "") + plus + days


def tidy(value: float) -> float:
    """A total without the noise of adding fractions, and a whole one without its `.0`."""
    return int(value) if float(value).is_integer() else float(f"{value:.15g}")
