"""Tells of units that cover, overlap or nearly touch each other."""

from collections.abc import Sequence

import numpy as np

from hta_gui.formats.data.context import ReadContext
from hta_gui.geo.adjacency import Flaws
from hta_gui.geo.chunks import Shapes
from hta_gui.geo.overlaps import covering
from solvers.internal import Ints


def covering_rows(context: ReadContext, ids: Sequence[str], shapes: Shapes, nested: Ints) -> set[int]:
    """Those that are only outlines of other units, such as a town among its sectors."""
    covers = covering(shapes, nested)
    rows = np.flatnonzero(covers).tolist()
    if rows:
        template = (
            "{rows} {rows:polygon covers|polygons cover} {count} other units, "
            "and {rows:was|were} left out, people and all: {names}."
        )
        covered = [ids[row] for row in np.unique(nested[covers[nested[:, 0]], 1]) if not covers[row]]
        names = [ids[row] for row in rows]
        context.warn(
            "covering-polygon", template, rows=len(rows), count=len(covered), names=names, ids=covered
        )
    return set(rows)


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
    if flaws.gap and context.options.gap is None:
        template = (
            "Most units touch no other, so those that face each other across up to {gap} m are neighbours. "
            "Choose another width with --gap."
        )
        context.warn("street-gaps", template, gap=flaws.gap)
    if thin := [ids[row] for row in flaws.thin]:
        template = (
            "{count} {count:unit is a sliver|units are slivers}, and may be a slip of the drawing: {ids}."
        )
        context.warn("sliver-units", template, count=len(thin), ids=thin)
