"""The unit and the position of each district's centre."""

from functools import lru_cache
from typing import Any

import numpy as np

from hta_gui.formats.building.fields import COORDINATE, Fields
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.matching import bare_code
from hta_gui.formats.data.same import Same
from solvers import Message, Refusal
from solvers.internal import Floats

Position = tuple[float, float]

_NO_SUCH_UNIT = Message("unknown-unit", "Give the id of a unit of the map.")
_HALF_A_POSITION = Message("half-position", "Give both coordinates, or neither.")
_NOT_ON_THE_GLOBE = Message("plain-map", "This map has no place on the globe. Give x and y, or a unit.")
_NO_POSITIONS = Message("no-positions", "This graph has no positions. Give a unit.")
_OUTSIDE = Message(
    "outside-map", "That lies outside the map. Check the order and the signs of the coordinates."
)
_TAKEN = Message(
    "shared-centre", "Another district has its centre in the same unit. Give this one a unit beside it."
)


def read_centres(
    dataset: Dataset, fields: Fields, unit_ids: list[str]
) -> tuple[list[int | None], list[Position | None]]:
    """A row with both keeps its `unit`, and is measured from its position."""
    units = _named_units(fields, unit_ids)
    positions: list[Position | None] = [None] * len(fields)
    columns = ["unit"] * len(fields)
    for axes in (("x", "y"), ("lon", "lat")):
        for row, point in _points(dataset, fields, axes).items():
            positions[row] = (float(point[0]), float(point[1]))
            if units[row] is None:
                units[row], columns[row] = unit_at(dataset, point), axes[1]
            if units[row] is None:
                fields.fault(row, axes[1], _OUTSIDE)
    seen = set()
    for row, unit in enumerate(units):
        if unit in seen and unit is not None:
            fields.fault(row, columns[row], _TAKEN)
        seen.add(unit)
    return units, positions


def position_cells(dataset: Dataset, point: Floats) -> dict[str, float]:
    """What the district table says of a point of the map."""
    if dataset.crs is None:
        return {"x": float(point[0]), "y": float(point[1])}
    from hta_gui.geo.projection import DEGREES, in_other_system  # slow to import

    ((lon, lat),) = in_other_system(point[None], dataset.crs, DEGREES).tolist()
    return {"lat": lat, "lon": lon}


def unit_at(dataset: Dataset, point: Floats) -> int | None:
    """The one that the point is in, or else the nearest, unless that is more than its own width away."""
    graph = dataset.graph
    assert graph is not None
    assert graph.centres is not None
    if dataset.shapes is None:
        scale = (np.cos(np.radians(point[1])) if graph.centres_in_degrees else 1.0, 1.0)
        distances = np.hypot(*((graph.centres - point) * scale).T)
        extent = np.hypot(*(np.ptp(graph.centres, axis=0) * scale))
        return int(distances.argmin()) if distances.min() <= extent / 2 else None
    import shapely  # slow to import

    found, (distance, *_) = _tree(Same(dataset.shapes)).query_nearest(
        shapely.Point(point), return_distance=True
    )
    unit = int(found.min())
    return unit if distance <= np.sqrt(dataset.shapes[unit].area) + dataset.gap else None


def _named_units(fields: Fields, unit_ids: list[str]) -> list[int | None]:
    """A spreadsheet drops the zeros in front of a code."""
    texts = fields.texts("unit")
    if not any(texts):
        return [None] * len(texts)
    exact = {name: row for row, name in enumerate(unit_ids)}
    bare = (
        {}
        if all(text in exact for text in texts if text)
        else {bare_code(n): row for n, row in exact.items()}
    )
    units = [exact.get(text, bare.get(bare_code(text))) if text else None for text in texts]
    for row in (row for row, text in enumerate(texts) if text and units[row] is None):
        fields.fault(row, "unit", _NO_SUCH_UNIT)
    return units


def _points(dataset: Dataset, fields: Fields, axes: tuple[str, str]) -> dict[int, Floats]:
    """By row, in the coordinates of the map."""
    values = np.array([fields.values(axis, COORDINATE, np.nan) for axis in axes], np.float64).T
    points = {}
    for row, texts in enumerate(zip(*map(fields.texts, axes), strict=True)):
        if any(texts) and not all(texts):
            fields.fault(row, axes[texts.index("")], _HALF_A_POSITION)
        elif np.isfinite(values[row]).all():
            try:
                points[row] = _on_the_map(dataset, values[row], in_degrees=axes[0] == "lon")
            except Refusal as refusal:
                fields.fault(
                    row, axes[1], _OUTSIDE if refusal.message.kind == "wrong-crs" else refusal.message
                )
    return points


def _on_the_map(dataset: Dataset, point: Floats, in_degrees: bool) -> Floats:
    """Plain x and y are in the coordinates of the map's file."""
    assert dataset.graph is not None
    if dataset.graph.centres is None:
        raise Refusal(_NO_POSITIONS)
    if dataset.crs is None or dataset.source_crs is None:
        if in_degrees and not dataset.graph.centres_in_degrees:
            raise Refusal(_NOT_ON_THE_GLOBE)
        return point
    from hta_gui.geo.projection import DEGREES, in_other_system  # slow to import

    return np.asarray(
        in_other_system(point[None], DEGREES if in_degrees else dataset.source_crs, dataset.crs)[0]
    )


@lru_cache(maxsize=1)
def _tree(shapes: Same) -> Any:
    import shapely

    return shapely.STRtree(shapes.array)
