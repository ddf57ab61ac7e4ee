"""Which shape of another map each unit lies in."""

import dataclasses

import numpy as np
import shapely

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.files.layer import Layer
from hta_gui.formats.writers.shapes import projected
from hta_gui.geo.chunks import Shapes
from hta_gui.geo.overlay import lie_alike
from hta_gui.geo.projection import fit_degrees, known_crs
from hta_gui.geo.repair import repaired
from solvers.internal import Ints

_SAMPLE = 50


def features_at_units(context: ReadContext, layer: Layer, dataset: Dataset) -> Ints:
    """For each unit, the feature that holds most of it; -1 where none holds half."""
    units = dataset.shapes
    assert units is not None
    parts, feature_of_part = shapely.get_parts(_in_projection(layer, dataset), return_index=True)
    shapely.prepare(parts)
    part, unit = shapely.STRtree(units).query(parts, predicate="intersects")
    shares = np.ones(len(unit))
    partly = ~shapely.contains_properly(parts[part], units[unit])
    shares[partly] = [_share(units[u], parts[p]) for u, p in zip(unit[partly], part[partly], strict=True)]
    pairs, pair = np.unique(np.column_stack([unit, feature_of_part[part]]), axis=0, return_inverse=True)
    held = np.bincount(pair.ravel(), shares, len(pairs))
    # Where units overlap, two districts may both hold one. The smaller piece is then its own.
    sizes = np.bincount(pair.ravel(), shares * shapely.area(parts)[part], len(pairs))
    features = np.full(len(units), -1, np.int64)
    for index in np.lexsort((-sizes, held.round(4))).tolist():
        features[pairs[index, 0]] = pairs[index, 1]
    features[np.bincount(pairs[:, 0], held, len(units)) < 0.5] = -1
    if (features < 0).all():
        template = "No unit lies in a district of {file}. Is it a plan for another map?"
        raise context.refusal("other-plan", template)
    return features


def are_the_units(layer: Layer, rows: list[int], dataset: Dataset) -> bool:
    """Whether the features in these rows lie where the units do. A sample is enough."""
    assert dataset.shapes is not None
    step = 1 + len(rows) // _SAMPLE
    units = dataset.shapes[::step]
    features = _in_projection(dataclasses.replace(layer, shapes=layer.shapes[rows[::step]]), dataset)
    return lie_alike(units, features)


def _share(unit: shapely.Geometry, part: shapely.Geometry) -> float:
    """Clipping first spares the overlay a whole district. It goes wrong where a border lies along the box."""
    box = shapely.buffer(shapely.envelope(unit), 0.0137 * unit.length, join_style="mitre")
    near, _ = repaired(np.array([shapely.clip_by_rect(part, *box.bounds)]))
    return float(shapely.intersection(unit, near[0]).area / unit.area)


def _in_projection(layer: Layer, dataset: Dataset) -> Shapes:
    """A file that names no coordinate system is taken to share the input's."""
    shapes, _ = repaired(shapely.force_2d(layer.shapes))
    code = layer.crs or dataset.source_crs
    source = known_crs(code) if code and dataset.crs else None
    if source is None or dataset.crs is None:
        return shapes
    if source.is_geographic and not fit_degrees(shapely.get_coordinates(shapes)):
        return shapes
    return projected(shapes, source, dataset.crs)
