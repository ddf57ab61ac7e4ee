"""Ids that are spelt in two ways, as they are once a spreadsheet has saved them."""

import re
from collections.abc import Callable, Iterable
from functools import cache

from hta_gui.formats.data.folding import folded

_IN_THOUSANDS = re.compile(r"[1-9]\d{0,2}([., ]\d{3}){2,}")  # a long code that was formatted as a number


def loose_key(text: str) -> str:
    """The same for `01001`, `1001` and `1001.0`, and for `São João` and `SAO JOAO`."""
    if _IN_THOUSANDS.fullmatch(text):
        return re.sub(r"\D", "", text)
    number = re.fullmatch(r"0*(\d+?)(?:[.,]0{1,2})?", text.strip())
    return number[1] if number else folded(text)


def is_shortened(text: str) -> bool:
    """A long code that a spreadsheet saved as `5,3E+14`. Its digits are lost."""
    return re.fullmatch(r"\d([.,]\d+)?E\+\d+", text) is not None


def matcher(ids: Iterable[str]) -> Callable[[str], str]:
    """Gives the id that a text stands for, or else the text itself."""
    exact = {"", *ids}
    loose = cache(lambda: {loose_key(name): name for name in sorted(exact)})
    return lambda text: text if text in exact else loose().get(loose_key(text), text)
