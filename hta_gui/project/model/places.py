"""The depots, stops or points of a dataset, as places on the globe."""

from dataclasses import replace
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

import numpy as np

from hta_gui.formats.building.fields import Fields, refuse_first
from hta_gui.formats.building.places import read_positions
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.tables.positions import points_of
from hta_gui.geo.antimeridian import wrapped
from hta_gui.project.model.bidi import left_to_right
from solvers import Message
from solvers.internal import Floats

PLACE_TABLES = ("depots", "stops", "points")


class Places(NamedTuple):
    ids: tuple[str, ...]
    points: Floats  # longitude and latitude
    unplaced: frozenset[str] = frozenset()  # the ids of the other rows


def tables_of_places(dataset: Dataset) -> list[Fields]:
    return [Fields(dataset, name, []) for name in PLACE_TABLES if name in dataset.tables]


@lru_cache(maxsize=2)
def places_of(dataset: Dataset) -> Places:
    """Those that have a position, depots first."""
    tables = tables_of_places(dataset)
    ids = [name for fields in tables for name in fields.ids()]
    points = np.vstack([np.empty((0, 2)), *(points_of(fields.table, ("lon", "lat")) for fields in tables)])
    placed = np.all(np.abs(points) <= (360, 90), axis=1)
    points[:, 0] = wrapped(points[:, 0])
    return Places(tuple(compress(ids, placed)), points[placed], frozenset(compress(ids, ~placed)))


def require_positions(dataset: Dataset) -> None:
    """Refuses the first position that is empty or wrong, which a matrix would otherwise excuse."""
    faults: list[Message] = []
    bare = replace(dataset, distances=None, durations=None)
    for name in filter(dataset.tables.__contains__, PLACE_TABLES) if dataset.metric == "globe" else ():
        read_positions(bare, Fields(bare, name, faults), ())
    refuse_first(faults)


def labels_of(dataset: Dataset) -> dict[str, str]:
    """What to call each id in a message."""
    return {
        key: f"{name} ({key})" if name not in ("", key) else key
        for fields in tables_of_places(dataset)
        for key, name in zip(fields.ids(), fields.texts("name"), strict=True)
    }


def id_and_name(key: str, name: str) -> str:
    """Messages speak of a row by its id, so lists show that too."""
    return left_to_right(name if key in name.split() else f"{key}  {name}".strip())
