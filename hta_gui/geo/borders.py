"""How much border each pair of units shares, although real maps have gaps and overlaps.

Most sides are drawn twice with the same ends, and are paired by sorting. Only the rest are compared by
distance, and only what then remains is tested for lying inside another unit.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from hta_gui.geo.chunks import OnShare, Shapes, chunks, stretch, unwatched
from solvers.internal import Bools, Floats, Ints


@dataclass(frozen=True)
class Sides:
    """Straight pieces of outline, each with its unit on the left."""

    starts: Floats
    ends: Floats
    units: Ints

    def __len__(self) -> int:
        return len(self.units)

    def __getitem__(self, chosen: Ints | Bools | slice) -> "Sides":
        return Sides(self.starts[chosen], self.ends[chosen], self.units[chosen])

    def lengths(self) -> Floats:
        return np.asarray(np.hypot(*(self.ends - self.starts).T))

    def lines(self) -> Shapes:
        return np.asarray(shapely.linestrings(np.stack([self.starts, self.ends], axis=1)))


@dataclass(frozen=True)
class Borders:
    pairs: Ints  # the lower unit first
    lengths: Floats
    shore: Sides  # what faces no other unit: the map's edge, lakes and wide slivers
    crossing: Ints  # the pairs in which one unit's outline runs through the other


# Rows of one unit, another unit, and a length that the first shares with the second.
_Contacts = tuple[Ints, Ints, Floats]

_CLEARANCE = 0.02  # the share of a way across a gap, at each end, in which its own two units lie


def shared_borders(shapes: Shapes, gap: float, on_share: OnShare) -> Borders:
    """Sides that are up to `gap` apart count as one border."""
    sides = _sides_of(shapes, stretch(on_share, 0.0, 0.2))
    exact, paired = _equal_sides(sides)
    loose = sides[~paired]
    near, covered = _facing_sides(loose, np.full(len(shapes), gap), stretch(on_share, 0.3, 0.8))
    lengths = loose.lengths()
    shore = loose[lengths - covered > np.minimum(gap, lengths / 4)]
    inside = _overlapping_sides(shore, shapes, stretch(on_share, 0.8, 1.0))
    pairs, (exactly, nearly, within) = _totals([exact, near, inside], len(shapes))
    # A near contact is found from both its sides, and an overlap may have been found as a near one too.
    shared = exactly.sum(axis=1) + np.maximum(nearly.mean(axis=1), within.max(axis=1))
    return Borders(pairs, shared, shore, pairs[within.max(axis=1) > gap])


def facing_borders(
    sides: Sides, gaps: Floats, obstacles: shapely.STRtree | None = None
) -> tuple[Ints, Floats]:
    """The pairs of units whose sides face each other within the gaps of both, and for how long.

    Two sides do not face each other through one of the `obstacles`.
    """
    near, _ = _facing_sides(sides, gaps, unwatched, obstacles)
    pairs, (lengths,) = _totals([near], len(gaps))
    return pairs, lengths.mean(axis=1)


def _sides_of(shapes: Shapes, on_share: OnShare) -> Sides:
    found = []
    for part in chunks(len(shapes), 2000, on_share):
        polygons, units = shapely.get_parts(shapely.orient_polygons(shapes[part]), return_index=True)
        rings, polygon_of = shapely.get_rings(polygons, return_index=True)
        points, ring_of = shapely.get_coordinates(rings, return_index=True)
        first = np.flatnonzero((ring_of[:-1] == ring_of[1:]) & (points[:-1] != points[1:]).any(axis=1))
        found.append((points[first], points[first + 1], part.start + units[polygon_of[ring_of[first]]]))
    return Sides(*map(np.concatenate, zip(*found, strict=True)))


def _equal_sides(sides: Sides) -> tuple[_Contacts, Bools]:
    """Contacts of sides that have the same ends in opposite order, and which sides those are."""
    # A side and its twin have the same middle, so sorting by it puts them next to each other.
    middles = sides.starts + sides.ends
    order = np.argsort(middles[:, 0] + np.pi * middles[:, 1])
    one, other = order[:-1], order[1:]
    twins = ((sides.starts[one] == sides.ends[other]) & (sides.ends[one] == sides.starts[other])).all(axis=1)
    one, other = one[twins], other[twins]
    paired = np.zeros(len(sides), np.bool_)
    paired[one] = paired[other] = True
    return (sides.units[one], sides.units[other], sides[one].lengths()), paired


def _facing_sides(
    sides: Sides, gaps: Floats, on_share: OnShare, obstacles: shapely.STRtree | None = None
) -> tuple[_Contacts, Floats]:
    """Contacts of sides that run along each other, and how much of each side is in such a contact."""
    tree = shapely.STRtree(np.concatenate([sides[part].lines() for part in _parts(sides, on_share, 0, 0.2)]))
    covered = np.zeros(len(sides))
    found = []
    for part in _parts(sides, on_share, 0.2, 1):
        these = sides[part]
        gap = gaps[these.units, None]
        low, high = np.minimum(these.starts, these.ends) - gap, np.maximum(these.starts, these.ends) + gap
        one, other = tree.query(shapely.box(*low.T, *high.T))
        apart = these.units[one] != sides.units[other]
        one, other = one[apart], other[apart]
        widest = np.minimum(gap[one, 0], gaps[sides.units[other]])
        lengths, middles = _shadows(these[one], sides[other], widest)
        if obstacles is not None:
            near = np.flatnonzero(lengths > 0)
            lengths[near[_are_hidden(these[one[near]], sides[other[near]], middles[near], obstacles)]] = 0
        covered[part] = np.bincount(one, lengths, len(these))
        facing = lengths > 0
        found.append((these.units[one[facing]], sides.units[other[facing]], lengths[facing]))
    return _joined(found), covered


def _parts(sides: Sides, on_share: OnShare, start: float, end: float) -> Iterator[slice]:
    return chunks(len(sides), 5000, stretch(on_share, start, end))


def _shadows(sides: Sides, others: Sides, gap: Floats) -> tuple[Floats, Floats]:
    """For each side, the length of its shadow on the other, counting only what is within `gap` of it.

    Also how far along the side the middle of that stretch is, from 0 to 1.
    """
    reach = others.lengths()
    heading = _complex(others.ends - others.starts) / reach
    # In the other's frame, the real part runs along it and the imaginary part across.
    start, end = (_complex(points - others.starts) / heading for points in (sides.starts, sides.ends))
    step = end - start
    low, high = np.zeros(len(sides)), np.ones(len(sides))
    along, across = (start.real, step.real, 0, reach), (start.imag, step.imag, -gap, gap)
    for origin, change, least, most in (along, across):
        change = np.where(np.abs(change) < 1e-12, 1e-12, change)
        entering, leaving = (least - origin) / change, (most - origin) / change
        low = np.maximum(low, np.minimum(entering, leaving))
        high = np.minimum(high, np.maximum(entering, leaving))
    # Neighbours' sides run in opposite directions.
    return np.maximum(high - low, 0) * np.maximum(-step.real, 0), (low + high) / 2


def _are_hidden(sides: Sides, others: Sides, middles: Floats, obstacles: shapely.STRtree) -> Bools:
    """Whether anything lies on the shortest way from a point of each side to the other."""
    points = sides.starts + middles[:, None] * (sides.ends - sides.starts)
    heading = (others.ends - others.starts) / others.lengths()[:, None]
    feet = others.starts + ((points - others.starts) * heading).sum(axis=1)[:, None] * heading
    ways = Sides(points + _CLEARANCE * (feet - points), feet + _CLEARANCE * (points - feet), sides.units)
    return np.isin(np.arange(len(sides)), obstacles.query(ways.lines(), predicate="intersects")[0])


def _complex(points: Floats) -> NDArray[np.complex128]:
    return points[:, 0] + 1j * points[:, 1]


def _overlapping_sides(sides: Sides, shapes: Shapes, on_share: OnShare) -> _Contacts:
    """Contacts of sides that lie in another unit."""
    units, group = np.unique(sides.units, return_inverse=True)
    outlines = shapely.line_merge(shapely.multilinestrings(sides.lines(), indices=group))
    tree = shapely.STRtree(shapes)
    found = []
    for part in chunks(len(units), 100, on_share):
        one, other = tree.query(outlines[part], predicate="intersects")
        apart = units[part][one] != other
        one, other = one[apart] + part.start, other[apart]
        found.append((units[one], other, shapely.length(shapely.intersection(outlines[one], shapes[other]))))
    return _joined(found)


def _joined(contacts: list[_Contacts]) -> _Contacts:
    one, other, lengths = map(np.concatenate, zip(*contacts, strict=True))
    return one, other, lengths


def _totals(kinds: list[_Contacts], count: int) -> tuple[Ints, Floats]:
    """The distinct pairs, and their lengths by kind of contact, pair, and which unit it was seen from."""
    one, other, lengths = _joined(kinds)
    kind = np.repeat(np.arange(len(kinds)), [len(contacts[0]) for contacts in kinds])
    keys, pair = np.unique(np.minimum(one, other) * count + np.maximum(one, other), return_inverse=True)
    totals = np.zeros((len(kinds), len(keys), 2))
    np.add.at(totals, (kind, pair, (one > other).astype(np.int64)), lengths)
    pairs = np.column_stack(np.divmod(keys, count))
    distinct = pairs[:, 0] != pairs[:, 1]
    return pairs[distinct], totals[:, distinct]
