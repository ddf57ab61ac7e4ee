"""A whole window in one cell: `08:00-12:00`, `das 8h às 12h`, `until 12:00`."""

import re

from hta_gui.formats.data import cells
from hta_gui.formats.data.folding import folded

_BOTH = re.compile(
    r"(?:(?:das?|de|entre|from|between) )?(\d.*?)\s*(?:[-–—/]|to|and|ate(?: as)?|as?|e)\s*(\d.*)"
)
_OPENING = re.compile(r"(?:from|after|apos(?: as)?|(?:depois|a partir) (?:das?|de)) (\d.*)()")
_CLOSING = re.compile(r"(?:until|before|by|ate(?: as)?|antes (?:das?|de)) ()(\d.*)")
_LONGEST = 60


def window_ends(cell: str) -> tuple[str, str] | None:
    """An end that is not given is "". None if the cell is no window."""
    text = folded(cell[:_LONGEST])
    if match := _BOTH.fullmatch(text) or _OPENING.fullmatch(text) or _CLOSING.fullmatch(text):
        # In `8-12` the numbers are hours. Any other bare number could be minutes or a clock time.
        start, end = (end + "h" if end.isdecimal() and len(end) <= 2 else end for end in match.groups())
        if all(_is_clock(time) for time in (start, end) if time):
            return start, end
    return None


def _is_clock(text: str) -> bool:
    return cells.parses(cells.minutes, text) and not cells.parses(cells.number, text)
