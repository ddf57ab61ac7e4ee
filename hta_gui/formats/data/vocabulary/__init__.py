"""The words that people put in headers and cells. Each `.toml` file here adds its own to every list."""

import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from hta_gui.formats.data.folding import folded

_Section = dict[str, dict[str, int]]


@cache
def _sections() -> dict[str, _Section]:
    merged: dict[str, _Section] = {}
    # English comes first, so that it settles a tie between languages.
    for path in sorted(Path(__file__).parent.glob("*.toml"), key=lambda path: (path.stem != "en", path.stem)):
        for section, lists in tomllib.loads(path.read_text("utf-8")).items():
            for key, listed in lists.items():
                ranks = merged.setdefault(section, {}).setdefault(key, {})
                for rank, word in enumerate(filter(None, map(folded, listed.split(",")))):
                    ranks[word] = min(rank, ranks.get(word, rank))
    return merged


def ranked(section: str) -> _Section:
    """For each key of a section, its folded words with their places in their own lists, from 0."""
    return _sections()[section]


@cache
def words(section: str, key: str) -> tuple[str, ...]:
    """Folded, and the likeliest first."""
    ranks = ranked(section)[key]
    return tuple(sorted(ranks, key=ranks.__getitem__))


@cache
def meanings(section: str) -> dict[str, str]:
    """Each folded word of a section, with its key. A word under two keys has the first."""
    return {word: key for key, ranks in reversed(ranked(section).items()) for word in ranks}


def any_of(listed: Iterable[str]) -> str:
    """A regular expression for any one of the words, which tries the longest first."""
    return "(?:" + "|".join(map(re.escape, sorted(listed, key=len, reverse=True))) + ")"
