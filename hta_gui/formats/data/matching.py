"""Ids that are spelt in two ways, as they are once a spreadsheet has saved them."""

import re
from collections.abc import Callable, Iterable
from functools import cache

from hta_gui.formats.data.folding import folded

_IN_THOUSANDS = re.compile(r"[1-9]\d{0,2}([., ]\d{3}){2,}")  # a long code that was formatted as a number
_DRESSED_CODE = re.compile(
    r"\d{3}\w{2,4}US(\w+)"  # the US Census Bureau's, after its summary level
    r"|([A-Z]*\d+\w*) : .*"  # Nomis's, before the name
    r"|([EWSN]\d{8}|\d{5,}) (?:- )?[^\W\d].*"  # the same without a colon
    r"|(\d{15})P"  # IBGE's preliminary sectors
    r'|="(\w+)"'  # kept from a spreadsheet's rounding
)


def bare_code(text: str) -> str:
    """Without what a census office writes around it."""
    dressed = _DRESSED_CODE.fullmatch(text)
    return dressed[dressed.lastindex or 0] if dressed else text


def loose_key(text: str) -> str:
    """The same for `01001`, `1001` and `1001.0`, and for `São João` and `SAO JOAO`."""
    if text.isascii() and text.isdecimal():
        return text.lstrip("0") or "0"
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
