"""Tells of units that cover, overlap or nearly touch each other."""

from collections.abc import Sequence

import numpy as np

from hta_gui.formats.data.context import ReadContext
from hta_gui.geo.adjacency import Flaws
from hta_gui.geo.chunks import Shapes
from hta_gui.geo.overlaps import covering, nested_pairs
from solvers.internal import Ints


def without_covers(context: ReadContext, ids: Sequence[str], shapes: Shapes) -> tuple[list[int], Ints]:
    """The rows that are not outlines of others, and the pairs of those in which one lies in the other."""
    nested = nested_pairs(shapes)
    covers = covering(shapes, nested)
    if covers.any():
        template = (
            "{rows} {rows:polygon covers|polygons cover} {count} other units, "
            "and {rows:was|were} left out, people and all: {names}."
        )
        names = [ids[row] for row in np.flatnonzero(covers).tolist()]
        covered = [ids[row] for row in np.unique(nested[covers[nested[:, 0]], 1]) if not covers[row]]
        context.warn(
            "covering-polygon", template, rows=len(names), count=len(covered), names=names, ids=covered
        )
    new_rows = np.cumsum(~covers) - 1
    return np.flatnonzero(~covers).tolist(), new_rows[nested[~covers[nested].any(axis=1)]]


def note_flaws(context: ReadContext, ids: Sequence[str], flaws: Flaws, nested: Ints) -> None:
    def warn(kind: str, template: str, pairs: Ints) -> None:
        if len(pairs):
            named = [f"{ids[one]} – {ids[other]}" for one, other in pairs.tolist()]
            context.warn(
                kind, template, count=len(pairs), pairs=named, ids=[ids[n] for n in np.unique(pairs)]
            )

    overlaps = np.unique(np.sort(np.concatenate([flaws.overlaps, nested]), axis=1), axis=0)
    warn("overlaps", "{count} {count:pair|pairs} of units {count:overlaps|overlap}: {pairs}.", overlaps)
    template = "Only a sliver parts {count} {count:pair|pairs} of units, so they are neighbours: {pairs}."
    warn("sliver-gaps", template, flaws.bridged)
    if thin := [ids[row] for row in flaws.thin]:
        template = (
            "{count} {count:unit is a sliver|units are slivers}, and may be a slip of the drawing: {ids}."
        )
        context.warn("sliver-units", template, count=len(thin), ids=thin)
