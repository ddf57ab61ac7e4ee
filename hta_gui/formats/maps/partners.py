"""Which rows of a census table belong to each unit of a map."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from hta_gui.formats.data.codes import is_counting
from hta_gui.formats.data.matching import bare_code, loose_key

Partners = list[list[int]]  # for each unit, its rows

_SHORTEST_PREFIX = 4
_SUMMARY_LEVEL = re.compile(r"(\d{3}\w{2,4})US\w*")
# The US Census Bureau's counties, tracts, block groups, blocks and precincts. Other levels reuse codes.
_USUAL_LEVELS = ("050", "140", "150", "750", "100", "101", "700")


def partners_of(own: Sequence[str], theirs: Sequence[str]) -> Partners:
    """The rows with each unit's key, or else those of the areas that the unit is made of."""
    levels = defaultdict(list)
    for row, key in enumerate(theirs):
        levels[_level_of(key)].append(row)
    if len(levels.keys() - {""}) < 2:
        return _at_one_level(own, theirs)
    named = set(map(_level_of, own[:1]))
    usual = {level: place for place, level in enumerate(_USUAL_LEVELS)}
    best: Partners = [[] for _ in own]
    for level in sorted(
        levels, key=lambda level: (level not in named, usual.get(level[:3], len(usual)), level)
    ):
        rows = levels[level]
        found = _at_one_level(own, [theirs[row] for row in rows])
        if matched(found) > matched(best):
            best = [[rows[at] for at in places] for places in found]
        if all(best):
            break
    return best


def _level_of(key: str) -> str:
    level = _SUMMARY_LEVEL.fullmatch(key)
    return level[1] if level else ""


def matched(partners: Partners) -> int:
    return sum(map(bool, partners))


def _at_one_level(own: Sequence[str], theirs: Sequence[str]) -> Partners:
    own, theirs = list(map(bare_code, own)), list(map(bare_code, theirs))
    same = _with_same_key(own, theirs)
    if all(same) or is_counting(own):
        return same
    within = max((_with_longer_key(*keys) for keys in _spellings(own, theirs)), key=matched)
    taken = {row for rows in same for row in rows}
    return [
        rows or [row for row in others if row not in taken] for rows, others in zip(same, within, strict=True)
    ]


def _with_same_key(own: Sequence[str], theirs: Sequence[str]) -> Partners:
    """Spelt the same if there are any, and otherwise loosely."""
    exact, loose = defaultdict(list), defaultdict(list)
    present = set(own)
    for row, key in enumerate(theirs):
        if key in present:
            exact[key].append(row)
        else:
            loose[loose_key(key)].append(row)
    return [(exact.get(key) or loose.get(loose_key(key), [])) if key else [] for key in own]


def _spellings(own: Sequence[str], theirs: Sequence[str]) -> Iterator[tuple[Sequence[str], Sequence[str]]]:
    """As they are, and with the leading zero that a spreadsheet may have taken from either."""
    own = _evened(own)
    yield own, theirs
    yield own, _evened(theirs)
    if own[0].startswith("0"):
        yield own, ["0" + key for key in theirs]
    elif theirs and theirs[0].startswith("0"):
        yield ["0" + key for key in own], theirs


def _evened(keys: Sequence[str]) -> list[str]:
    width = max(map(len, keys), default=0)
    return [key.zfill(width) if key.isdecimal() and len(key) == width - 1 else key for key in keys]


def _with_longer_key(own: Sequence[str], theirs: Sequence[str]) -> Partners:
    """Rows whose code begins with the unit's. One that lies in another such row is counted there."""
    width, count = Counter(map(len, own)).most_common(1)[0]
    units: dict[str, list[int]] = {key: [] for key in own if len(key) == width and re.search(r"\d", key)}
    if width >= _SHORTEST_PREFIX and count >= 0.9 * len(own):
        inside = {row: key for row, key in enumerate(theirs) if len(key) > width and key[:width] in units}
        codes = set(inside.values())
        widths = set(map(len, codes))
        for row, key in inside.items():
            if key.isalnum() and not any(key[:short] in codes for short in widths if short < len(key)):
                units[key[:width]].append(row)
    return [units.get(key, []) for key in own]
