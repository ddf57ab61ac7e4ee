"""The days on which a stop may be visited, as numbers or as weekdays."""

import re
from functools import cache

from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.vocabulary import any_of, meanings, words

_ENDING = re.compile(r"[- ]?feira|(?<!\d)\.")
_LIST = re.compile(r"[,/]")


@cache
def _marks(signs: str, key: str) -> re.Pattern[str]:
    return re.compile(f"[{signs}]| {any_of(words('cells', key))} ")


def _with_signs(text: str) -> str:
    """Folded, with `+` for and, `;` for or, and `-` for a range."""
    text = _ENDING.sub("", folded(text))
    for signs, key, sign in (("&", "and", "+"), ("|", "or", ";"), ("–", "through", "-")):
        text = _marks(signs, key).sub(sign, text)
    return text


def patterns(text: str) -> tuple[tuple[int, ...], ...]:
    """`1+4;2+5` allows days 1 and 4, or days 2 and 5. Monday is day 1."""
    found: list[tuple[int, ...]] = []
    for choice in filter(str.strip, _with_signs(text).split(";")):
        parts = [_days(part) for part in choice.split("+")]
        days = sorted({day for part in parts for day in part})
        found += [tuple(days)] if len(parts) > 1 else [(day,) for day in days]
    return tuple(found)


def is_bare_list(text: str) -> bool:
    """`Mon, Wed` and `Mon-Fri` do not say whether one of the days is meant, or each."""
    signs = set(_with_signs(text))
    return not signs & set("+;") and bool(signs & set(",/-"))


def _days(text: str) -> list[int]:
    """Only weekdays come in lists and ranges, since `2/3` may be a date and `1,5` a fraction."""
    if text.strip().isdecimal() and len(text) < 10 and int(text) > 0:
        return [int(text)]
    days = []
    for item in _LIST.split(text):
        ends = [int(meanings("weekdays").get(word.strip(), 0)) for word in item.split("-")]
        if len(ends) > 2 or not all(ends):
            raise ValueError(text)
        days += [(ends[0] - 1 + step) % 7 + 1 for step in range((ends[-1] - ends[0]) % 7 + 1)]
    return days
