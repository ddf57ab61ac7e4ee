"""Names in Arabic or Hebrew among our own words and figures, which run from left to right."""

import re

_LETTER = "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]"
# A name runs on over spaces, digits and commas, and may end in a number of its own, as in “van 2”.
_NAME = re.compile(
    rf"{_LETTER}(?:(?:[\d,./'\"\u200c\u200d-]| (?! ))*{_LETTER})*(?:[ -]\d+(?![\w%]|[.,:/ -]\d))?"
)
_MARK, _ISOLATE, _END = "\N{LEFT-TO-RIGHT MARK}", "\N{RIGHT-TO-LEFT ISOLATE}", "\N{POP DIRECTIONAL ISOLATE}"


def left_to_right(text: str) -> str:
    """Fences off each such name, which would otherwise turn round the signs and figures beside it."""
    if text.isascii() or _NAME.fullmatch(text) or not _NAME.search(text):
        return text
    return _MARK + _NAME.sub(rf"{_ISOLATE}\g<0>{_END}", text)
