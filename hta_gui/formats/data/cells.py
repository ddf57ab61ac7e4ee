"""What a cell can mean. Each parser takes what people type, and raises ValueError for the rest."""

import math
import re
from collections.abc import Callable
from functools import lru_cache

from hta_gui.formats.data.clock import clock, length_of_time
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.vocabulary import any_of, meanings, words
from solvers.internal import clock_text

UNLIMITED = "unlimited"
_LARGEST = 1e15  # beyond it, sums lose whole units

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_SHORT = re.compile(r"-?\d{1,15}(\.\d*)?")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{2})*(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ \xa0\u202f\u2009'’](?=\d{3}(?!\d))")
# In Portuguese, L is east and O is west.
_ANGLE = re.compile(
    r"([NSEWLO])?\s*([+-]?)(\d{1,3}(?:\.\d+)?)\s*"
    r"(?:[°º˚D: ]\s*(?:([\d.]{1,12})\s*(?:['’\xb4\u2032M: ]\s*"
    r"(?:([\d.]{1,12})\s*(?:[\"”\u2033]|['’\xb4]{2})?\s*)?)?)?)?([NSEWLO])?"
)
_SIGNS = dict.fromkeys(["1", "1.0", "✓", "✔"], "yes") | dict.fromkeys(["", "0", "0.0", "-"], "no")
_ACCOUNTING_MINUS = re.compile(r"\((\d[\d., ]*)\)|(\d[\d.,]*)-")


def parses(parse: Callable[[str], object], text: str) -> bool:
    try:
        parse(text)
    except ValueError:
        return False
    return True


def with_leading_minus(text: str) -> str:
    """`−5`, and the `(5)` and `5-` of accounting programs, as `-5`."""
    match = _ACCOUNTING_MINUS.fullmatch(text)
    return f"-{match[1] or match[2]}" if match else text.replace("−", "-").replace("–", "-")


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


def _is_unlimited(text: str) -> bool:
    return text.strip() == "∞" or folded(text) in words("cells", "unlimited")


def limit(text: str) -> float:
    return math.inf if _is_unlimited(text) else amount(text)


def whole(text: str) -> int:
    if (value := amount(text)) != int(value):
        raise ValueError(text)
    return int(value)


def visits(text: str) -> int:
    """`2`, `2x` or `2 vezes por semana`."""
    return whole(re.sub(rf"(?:[ /]*{any_of(words('cells', 'visits'))})+$", "", folded(text)))


def count(text: str) -> int | None:
    return None if _is_unlimited(text) else whole(text)


def trips(text: str) -> int | None:
    if (value := count(text)) == 0:
        raise ValueError(text)
    return value


def route_position(text: str) -> str:
    if (position := meanings("route_positions").get(folded(text))) is None:
        raise ValueError(text)
    return position


def listed(text: str) -> list[str]:
    return [part.strip() for part in text.split(";") if part.strip()]


def load_limits(text: str) -> tuple[float, ...]:
    """One for each load."""
    return tuple(map(limit, listed(text)))


def minutes_by_name(text: str) -> tuple[tuple[str, float], ...]:
    """`van=5; truck=12`."""
    pairs = [part.rpartition("=") for part in listed(text)]
    if not all(name.strip() for name, _, _ in pairs):
        raise ValueError(text)
    return tuple((name.strip(), minutes(length)) for name, _, length in pairs)


def most_minutes(text: str) -> float:
    return math.inf if _is_unlimited(text) else minutes(text)


def coordinate(text: str) -> float:
    """`-22.9056`, `-22,9056` or `22°54'20" S`. Coordinates have no thousands."""
    text = text.replace(",", ".")
    if _SHORT.fullmatch(text):
        return float(text)
    text = with_leading_minus(text.strip())
    match = _ANGLE.fullmatch(text.upper())
    if match is None:
        return number_with(text, ".")
    before, sign, degrees, minutes, seconds, after = match.groups("")
    # Parts that only spaces divide could be groups of thousands.
    unmarked = minutes and not (before or after or re.search("[°º˚:]", text))
    if unmarked:
        return number_with(text, ".")
    if (before and after) or max(float(minutes or 0), float(seconds or 0)) >= 60:
        raise ValueError(text)
    angle = float(degrees) + float(minutes or 0) / 60 + float(seconds or 0) / 3600
    return -angle if sign == "-" or before + after in ("S", "W", "O") else angle


def minutes(text: str) -> float:
    """A time of day or a length of time: `08:30`, `8h30`, `8:30 PM`, `01:00+1`, `1.5 h` or minutes."""
    text = text.strip()
    if not re.search(r"[^\d.,\s]", text) or _PLAIN.fullmatch(text):
        return amount(text)
    try:
        return length_of_time(text)
    except ValueError:
        return clock(text).minutes


def truth(text: str) -> bool:
    word = folded(text)
    if (answer := _SIGNS.get(word) or meanings("answers").get(word)) is None:
        raise ValueError(text)
    return answer == "yes"


def priority(text: str) -> float:
    """A number, or a word for one. In `1 - High` the word counts, since such lists run either way."""
    word = re.sub(r"^p?\d\W+(?=[a-z])", "", folded(text))
    if word in meanings("priorities"):
        return float(meanings("priorities")[word])
    # One letter may be a grade, such as F.
    return float(truth(word)) if len(word) > 1 and word in meanings("answers") else number(text)


def skills(text: str) -> frozenset[str]:
    return frozenset(name.strip().casefold() for name in re.split(r"[;,|]", text) if name.strip())


def number_text(value: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(value)).removesuffix(".0")


@lru_cache(maxsize=4096)
def time_text(value: float) -> str:
    """A time of day, with seconds only where it has any."""
    whole_minutes, seconds = divmod(round(value * 60, 3), 60)
    clock, plus, days = clock_text(whole_minutes).partition("+")
    return clock + (f":{seconds:06.3f}".rstrip("0").rstrip(".") if seconds else "") + plus + days


def tidy(value: float) -> float:
    """A total without the noise of adding fractions, and a whole one without its `.0`."""
    return int(value) if float(value).is_integer() else float(f"{value:.15g}")
