"""Which row of a document each row of a revised file stands for."""

from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import count
from typing import TypeVar

import numpy as np

from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.positions import points_of

_Tag = TypeVar("_Tag")
_TELLING = (("name", "address"), ("name",), ("address",), ("lat", "lon"), ("x", "y"))
_NEAR = 0.05  # of the spread of all the places: a pin that was corrected, and not another customer


def matching_ids(known: Table, revised: Table, has_ids: bool) -> list[str | None]:
    """The known id of each row, or None. Mere row numbers prove nothing, so then names and places decide."""
    ids = known.column("id")
    if has_ids:
        spelt, taken = matcher(ids), set(ids) - {""}
        return [own if (own := spelt(name)) in taken else None for name in revised.column("id")]
    found: list[str | None] = [None] * len(revised)
    for columns in _TELLING:
        taken = set(filter(None, found))
        id_of = dict(_numbered(known, columns, [name not in taken for name in ids], ids))
        waiting = _numbered(revised, columns, [name is None for name in found], range(len(revised)))
        for key, row in waiting:
            found[row] = id_of.get(key)
    return found


def are_the_same_places(known: Table, revised: Table, found: Sequence[str | None]) -> bool:
    """Whether most rows that share an id are one customer. Each day's orders may be numbered from 1."""
    row_of = {name: row for row, name in enumerate(known.column("id"))}
    rows = [row for row, name in enumerate(found) if name is not None]
    own, theirs = known.only_rows([row_of[found[row] or ""] for row in rows]), revised.only_rows(rows)
    votes = np.full(len(rows), np.nan)
    for column in ("name", "address"):
        pairs = zip(own.column(column), theirs.column(column), strict=True)
        votes = np.fmax(votes, [folded(a) == folded(b) if a and b else np.nan for a, b in pairs])
    axes = ("lon", "lat") if "lat" in known.columns else ("x", "y")
    everywhere = points_of(known, axes)
    if len(everywhere := everywhere[np.isfinite(everywhere).all(axis=1)]) and rows:
        apart = np.hypot(*(points_of(own, axes) - points_of(theirs, axes)).T)
        votes = np.fmax(
            votes, np.where(np.isnan(apart), np.nan, apart <= _NEAR * np.ptp(everywhere, axis=0).max())
        )
    # A file of one or two corrections cannot be judged.
    return bool(rows) and np.sum(votes == 0) <= max(2, np.sum(votes == 1))


def with_free_ids(revised: Table, found: Sequence[str | None], taken: set[str]) -> Table:
    """Each row under its known id. A new one keeps its own, unless that is taken."""
    used = taken | set(revised.column("id"))
    free = (name for name in map(str, count(1)) if name not in used)
    pairs = zip(found, revised.column("id"), strict=True)
    return revised.with_column("id", (known or (next(free) if own in taken else own) for known, own in pairs))


def _numbered(
    table: Table, columns: Sequence[str], wanted: Sequence[bool], tags: Sequence[_Tag]
) -> list[tuple[Hashable, _Tag]]:
    """A key for each wanted row that has these cells. Rows that are alike are paired in their order."""
    seen: Counter[Hashable] = Counter()
    keyed: list[tuple[Hashable, _Tag]] = []
    for is_wanted, tag, *cells in zip(wanted, tags, *map(table.column, columns), strict=True):
        if is_wanted and all(cells):
            seen[key := tuple(map(folded, cells))] += 1
            keyed.append(((key, seen[key]), tag))
    return keyed
