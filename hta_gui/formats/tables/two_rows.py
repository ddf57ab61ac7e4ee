"""A header of two rows, where a name above spans several below: `Window` over `From` and `To`."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import zip_longest


def of_two_rows(
    upper: list[str], lower: list[str], alone: list[str], is_known: Callable[[str], bool]
) -> list[str] | None:
    """One name for each column. None unless that says more than the row that is the header `alone`."""
    if any(re.match(r"[-+(]?\d", cell) for cell in (*upper, *lower)) or len(upper) > 200:
        return None
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    # The upper name of a span stands over its first column only, or is repeated.
    spans = [not top or upper.count(top) > 1 for top, bottom in pairs if bottom and bottom != top]
    if not any(spans):
        return None
    repeats = Counter(filter(None, lower))
    names, above = [], ""
    for top, bottom in pairs:
        above = top or (above if bottom else "")
        names.append(_name(above, bottom, repeats[bottom] > 1, is_known))
        above = above if bottom and bottom != top else ""
    known = [len(set(filter(is_known, row))) for row in (names, alone)]
    tells_apart = (
        alone is lower and len(set(filter(None, names))) > len(repeats) and len(set(upper) - {""}) > 1
    )
    parts_known = alone is upper and all(map(is_known, filter(None, lower))) and max(repeats.values()) > 1
    return names if known[0] > known[1] or tells_apart or parts_known else None


def _name(top: str, bottom: str, is_repeated: bool, is_known: Callable[[str], bool]) -> str:
    if not (top and bottom) or top == bottom:
        return top or bottom
    both = f"{top} {bottom}"
    return both if is_repeated or is_known(both) or not is_known(bottom) else bottom
