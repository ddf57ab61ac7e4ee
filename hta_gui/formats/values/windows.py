"""A whole window in one cell: `08:00-12:00`, `das 8h às 12h`, `until noon`, `24/7`."""

import re
from functools import cache, lru_cache

from hta_gui.formats.data import cells
from hta_gui.formats.data.clock import clock, with_named_hours
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.vocabulary import any_of, meanings, words
from hta_gui.formats.values.calendar import DATE, is_dated

Ends = tuple[str, str]

_NAMED_WINDOWS = {
    "always": ("", ""),
    "morning": ("", "12:00"),
    "afternoon": ("12:00", "18:00"),
    "evening": ("18:00", ""),
    "business": ("08:00", "18:00"),
}
_PLAIN_NUMBER = re.compile(r"\d{1,6}([.,]\d\d?)?")
_ON_A_DATE = re.compile(rf"({DATE})[T ,–-]+(.*)")
_BETWEEN_DATES = re.compile(rf"\s*(?:[-–—/]| \w{{1,5}} )\s*(?={DATE})")
_LONGEST = 80


@lru_cache(maxsize=4096)
def window_ends(cell: str) -> Ends | None:
    """An end that is not given is "". None unless every word of the cell is understood."""
    if len(cell) > _LONGEST:
        return None
    if (dated := _ON_A_DATE.fullmatch(cell)) and is_dated(dated[1]):
        return _dated_ends(cell, *dated.groups())
    text = " ".join(folded(cell).strip("[]().").split())
    if name := window_name(text):
        return _NAMED_WINDOWS[name]
    text = with_named_hours(text)
    return _both_ends(text) or _one_end(text)


@lru_cache(maxsize=4096)
def several_windows(cell: str) -> list[str]:
    """Those of `08:00-12:00; 14:00-18:00`. Any other cell is its own one part."""
    if len(cell) > 8 * _LONGEST or window_ends(cell):
        return [cell]
    joined = rf"[;|\n&+]| {any_of(words('cells', 'and') + words('cells', 'or'))} "
    for marks in (joined, f"{joined}| / |, ", f"{joined}|[/,]", r"(?<=\d) +(?=\d)"):
        parts = [part.strip() for part in re.split(marks, cell, flags=re.IGNORECASE) if part.strip()]
        if parts and all(map(window_ends, parts)):
            return parts
    return [cell]


@lru_cache(maxsize=4096)
def window_name(cell: str) -> str | None:
    """Such as "morning", for a cell that has a word in place of times."""
    return meanings("whole_windows").get(folded(cell))


def _is_end(text: str) -> bool:
    return bool(_PLAIN_NUMBER.fullmatch(text)) or cells.parses(clock, text)


def _both_ends(text: str) -> Ends | None:
    lead, joiner = _joining_words()
    text = lead.sub("", text)
    for match in joiner.finditer(text):
        # In `8 a 12` the word joins. In `8a-12p` it is part of the time, and the dash is tried next.
        ends = text[: match.start()].strip(), text[match.end() :].strip()
        if all(map(_is_end, ends)):
            return ends
    return None


def _one_end(text: str) -> Ends | None:
    lead = _joining_words()[0].match(text)
    if lead is None or not _is_end(time := text[lead.end() :]):
        return None
    said = f" {lead[0].strip()} "
    keys = [key for key in ("from", "until") for word in words("window_words", key) if f" {word} " in said]
    # `not before` has `before` in it, and comes first.
    return {"from": (time, ""), "until": ("", time)}[keys[0]] if keys else (time, time)


def _dated_ends(cell: str, date: str, rest: str) -> Ends | None:
    """`2026-03-02 08:00-12:00`, or a date at each end."""
    if len(both := _BETWEEN_DATES.split(cell)) == 2 and all(map(is_dated, both)):
        return both[0], both[1]
    ends = window_ends(rest)
    if ends and all(cells.parses(clock, end) for end in ends):
        return f"{date} {ends[0]}", f"{date} {ends[1]}"
    return None


@cache
def _joining_words() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """What may come before the first time, and between the two."""
    word = rf"(?:{any_of(meanings('window_words'))}(?![a-z])\s*)"
    return re.compile(rf"^{word}+"), re.compile(rf"(?:[-–—~/]+|, |(?<=:\d\d) |(?<![a-z]){word}+)(?=\s*\d)")


def window_text(start: str, end: str) -> str:
    """To show a reading. A window with no start opens at midnight."""
    return f"{start or '00:00'}–{end or '…'}"
