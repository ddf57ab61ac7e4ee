"""What the name of a column says, in a map, a census table or a plan of districts."""

import re
from functools import cache, lru_cache

from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.vocabulary import words

_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_LONG_WORD = 7  # one that is not found inside another by chance


@lru_cache(maxsize=4096)
def parts_of(name: str) -> tuple[str, ...]:
    """`TotalPop_2020` has the parts total, pop and 2020."""
    return tuple(re.findall(r"[a-z]+|[0-9]+", folded(_HUMP.sub(" ", name[:200]))))


def squeezed(name: str) -> str:
    return "".join(parts_of(name))


def letters_of(name: str) -> str:
    return "".join(filter(str.isalpha, parts_of(name)))


@cache
def listed(*keys: str) -> dict[str, int]:
    """The squeezed words of these lists of the vocabulary, each with its place."""
    spelt = dict.fromkeys(squeezed(word) for key in keys for word in words("maps", key))
    return {word: place for place, word in enumerate(spelt)}


def is_called(name: str, *keys: str) -> bool:
    """The whole name, but for its digits, is a word of one of the lists."""
    return letters_of(name) in listed(*keys)


@lru_cache(maxsize=16384)
def mentions(name: str, *keys: str) -> bool:
    """A word of one of the lists is a part of the name. A long word may be run together with others."""
    known, whole = listed(*keys), squeezed(name)
    return any(part in known for part in parts_of(name)) or any(
        word in whole for word in known if len(word) >= _LONG_WORD
    )
