"""Which units of an earlier document lie under each unit of a new map."""

import numpy as np
import shapely

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.writers.shapes import projected
from hta_gui.geo.chunks import OnShare, Shapes
from hta_gui.geo.overlay import Overlay, lie_alike, overlay
from hta_gui.geo.projection import known_crs
from hta_gui.project.model.content import Content
from solvers import Message, Refusal
from solvers.internal import Ints

_SLIVER = 0.01  # a unit of which less is covered only touches the earlier map
_LEAST_IN_COMMON = 0.1  # of the smaller of two maps of one place


def overlay_of(new: Content, old: Content, labels: Ints, on_share: OnShare) -> Overlay:
    """By shapes, or by ids where a map has none. `labels` part the old units. Refuses another place."""
    spelt, row_of = matcher(old.ids), {name: row for row, name in enumerate(old.ids)}
    twins = np.array([row_of.get(spelt(name), -1) for name in new.ids])
    if new.dataset.shapes is None or old.dataset.shapes is None:
        known = np.flatnonzero(twins >= 0)
        if 2 * len(known) < min(len(new.ids), len(old.ids)):
            template = (
                "{new} and {old} have different ids, and one has no shapes to compare, so the plan "
                "cannot be carried over. Use maps with shapes, or a table of ids and districts."
            )
            raise Refusal(Message("other-plan", template, new=new.dataset.name, old=old.dataset.name))
        return Overlay(known, twins[known], np.ones(len(known)), len(twins))
    shapes, earlier = new.dataset.shapes, _in_projection_of(new.dataset, old.dataset)
    found = overlay(shapes, earlier, labels, twins, on_share)
    areas = shapely.area(shapes)
    if not found.covered() @ areas > _LEAST_IN_COMMON * min(areas.sum(), shapely.area(earlier).sum()):
        template = (
            "{new} does not cover the same place as {old}, so the plan cannot be carried over. "
            "Choose a map of the same place, and check its coordinate system."
        )
        raise Refusal(Message("other-place", template, new=new.dataset.name, old=old.dataset.name))
    return found.only(found.covered()[found.new] >= _SLIVER)


def require_same_place(new: Content, old: Content) -> None:
    overlay_of(new, old, np.zeros(len(old.ids), np.int64), lambda share: None)


def has_same_units(old: Content, new: Content) -> bool:
    """Whether the old map has all the new one's. Ids can be used again for other land, as row numbers are."""
    row_of = {name: row for row, name in enumerate(old.ids)}
    if not row_of.keys() >= set(new.ids):
        return False
    if new.dataset.shapes is None or old.dataset.shapes is None:
        return True
    twins = _in_projection_of(new.dataset, old.dataset)[[row_of[name] for name in new.ids]]
    return lie_alike(new.dataset.shapes, twins)


def _in_projection_of(new: Dataset, old: Dataset) -> Shapes:
    """A map that names no coordinate system is taken to share that of the other's file."""
    assert old.shapes is not None
    source, target = old.crs or new.source_crs, new.crs or old.source_crs
    if source is None or target is None or source == target or (crs := known_crs(source)) is None:
        return old.shapes
    try:
        return projected(old.shapes, crs, target)
    except shapely.errors.GEOSException:  # the far side of the globe has no place in the new projection
        return np.full(len(old.shapes), shapely.Polygon())
