"""The days on which a stop may be visited, as numbers or as weekdays in English or Portuguese."""

import re

from hta_gui.formats.data.folding import folded

_WEEKDAY_WORDS = (
    "mon monday seg segunda 2a",
    "tue tues tuesday ter terca 3a",
    "wed wednesday qua quarta 4a",
    "thu thur thurs thursday qui quinta 5a",
    "fri friday sex sexta 6a",
    "sat saturday sab sabado",
    "sun sunday dom domingo",
)
_WEEKDAYS = {word: day for day, words in enumerate(_WEEKDAY_WORDS, 1) for word in words.split()}
_ENDING = re.compile(r"[- ]?feira|\.")
_AND = re.compile(r"\+|&| e | and ")
_OR = re.compile(r"[;|]| ou | or ")
_LIST = re.compile(r"[,/]")
_RANGE = re.compile(r"[-–]| a | ate | to ")


def patterns(text: str) -> tuple[tuple[int, ...], ...]:
    """`1+4;2+5` allows days 1 and 4, or days 2 and 5. Monday is day 1."""
    found: list[tuple[int, ...]] = []
    for choice in filter(str.strip, _OR.split(folded(text))):
        parts = [_days(part) for part in _AND.split(choice)]
        days = sorted({day for part in parts for day in part})
        found += [tuple(days)] if len(parts) > 1 else [(day,) for day in days]
    return tuple(found)


def is_bare_list(text: str) -> bool:
    """`Mon, Wed` and `Mon-Fri` do not say whether one of the days is meant, or each."""
    text = _ENDING.sub("", folded(text))
    return not _AND.search(text) and not _OR.search(text) and bool(_LIST.search(text) or _RANGE.search(text))


def _days(text: str) -> list[int]:
    """Only weekdays come in lists and ranges, since `2/3` may be a date and `1,5` a fraction."""
    if text.strip().isdecimal() and int(text) > 0:
        return [int(text)]
    days = []
    for item in _LIST.split(_ENDING.sub("", text)):
        ends = [_WEEKDAYS.get(word.strip(), 0) for word in _RANGE.split(item)]
        if len(ends) > 2 or not all(ends):
            raise ValueError(text)
        days += [(ends[0] - 1 + step) % 7 + 1 for step in range((ends[-1] - ends[0]) % 7 + 1)]
    return days
