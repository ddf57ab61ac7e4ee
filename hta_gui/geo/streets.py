"""Blocks that touch nothing, and are neighbours across the street between them."""

import numpy as np
import shapely

from hta_gui.geo.borders import Sides, facing_borders
from hta_gui.geo.chunks import Shapes
from hta_gui.geo.pairs import are_strangers
from solvers.internal import Floats, Ints

_FEWEST_BLOCKS = 4
_SAMPLE = 2000  # blocks
_WIDEST_STREET = 100.0  # metres, and no more than half a block: what lies further apart is islands
_AVENUE = 2.5  # times as wide as a usual street
_LEAST_FRONT = 0.5  # of the street's width; less is only a cut corner that looks across a crossing


def street_width(shapes: Shapes, edges: Ints, across: float) -> float:
    """The widest gap that is a street, or 0 where most units touch. `across` is a usual unit's width."""
    alone = np.setdiff1d(np.arange(len(shapes)), edges)
    if len(shapes) < _FEWEST_BLOCKS or 2 * len(alone) <= len(shapes):
        return 0.0
    sample = shapes[alone[:: 1 + len(alone) // _SAMPLE]]
    nearest = shapely.STRtree(shapes).query_nearest(
        sample, return_distance=True, exclusive=True, all_matches=False
    )[1]
    usual, wide = np.quantile(nearest, [0.5, 0.9]) if len(nearest) else (0.0, 0.0)
    if not 0 < usual <= min(_WIDEST_STREET, across / 2):
        return 0.0
    return float(f"{min(max(_AVENUE * usual, 1.1 * wide), across):.2g}")


def borders_across_streets(shapes: Shapes, shore: Sides, edges: Ints, gap: float) -> tuple[Ints, Floats]:
    """Pairs that are not among `edges` although they face each other, and the lengths of their fronts."""
    pairs, lengths = facing_borders(shore, np.full(len(shapes), gap * (1 + 1e-3)), shapely.STRtree(shapes))
    kept = are_strangers(pairs, edges)
    short = np.flatnonzero(kept & (lengths < _LEAST_FRONT * gap))
    kept[short] = lengths[short] > _LEAST_FRONT * shapely.distance(*shapes[pairs[short].T])
    return pairs[kept], lengths[kept]
