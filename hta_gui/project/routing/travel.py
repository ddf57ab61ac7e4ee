"""Travel by road: a document's matrices, and the lines to draw.

`source_of` and `is_stale` are quick. The others may read an extract or wait for a server.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Protocol

import numpy as np

from hta_gui.formats.data import limits
from hta_gui.formats.data.dataset import Dataset, Matrix
from hta_gui.formats.data.progress import OnProgress, part_of, unheard
from hta_gui.formats.data.table import Table
from hta_gui.geo.chunks import OnShare, stretch
from hta_gui.geo.ground import Trips
from hta_gui.project.model.content import Content
from hta_gui.project.model.places import Places, labels_of, places_of
from hta_gui.project.model.road_matrix import RoadMatrix, TravelSource
from hta_gui.project.model.summary import Summary
from hta_gui.project.routing.itinerary import places_along
from solvers import Message, Refusal
from solvers.internal import Floats, Ints

_FAR_KM = 0.25
_OFF_THE_MAP_KM = 10.0
_MOST_NAMED = 20
_OWN_WARNINGS = ("far-from-road", "road-speeds")
_MOST_KEPT_LEGS = 50_000

_Leg = tuple[tuple[float, ...], tuple[float, ...]]
_kept_legs: dict[tuple[TravelSource, str], dict[_Leg, Floats]] = {}


class _Roads(Protocol):
    def trips(self, origins: Floats, destinations: Floats, on_share: OnShare) -> tuple[Trips, Floats]: ...

    def paths(self, legs: Sequence[Floats]) -> list[Floats]: ...


def source_of(content: Content) -> TravelSource | None:
    """None with straight lines, and with a matrix from a file."""
    matrix = content.dataset.distances
    return matrix.source if isinstance(matrix, RoadMatrix) else None


def is_stale(content: Content) -> bool:
    """Whether a place was added, moved or renamed since the matrices were made. Removing one does no harm."""
    matrix = content.dataset.distances
    if not isinstance(matrix, RoadMatrix):
        return False
    places = places_of(content.dataset)
    lost_position = not places.unplaced.isdisjoint(matrix.ids)
    return lost_position or not _pairs(places) <= _pairs(Places(matrix.ids, matrix.points))


def with_travel(content: Content, source: TravelSource | None, on_progress: OnProgress = unheard) -> Content:
    """Only new positions are worked out. Rows with no position are left out until they have one."""
    dataset = content.dataset
    warnings = tuple(warning for warning in dataset.warnings if warning.kind not in _OWN_WARNINGS)
    if source is None:
        is_straight = dataset.distances is None and dataset.durations is None
        return (
            content
            if is_straight
            else content.with_dataset(distances=None, durations=None, warnings=warnings)
        )
    places = _places_for_roads(dataset)
    location = Path(source.location).absolute() if source.kind == "extract" else source.location.strip()
    source = TravelSource(source.kind, str(location))
    distances, durations = _matrices(dataset, places, source, on_progress)
    if distances.gaps.min() > _OFF_THE_MAP_KM:
        template = (
            "No place is within {distance} km of these roads. "
            "Choose a map of the right area, and check that latitude and longitude are not swapped."
        )
        raise Refusal(Message("off-the-map", template, distance=int(distances.gaps.min())))
    warnings += tuple(_warnings(dataset, distances))
    return content.with_dataset(distances=distances, durations=durations, warnings=warnings)


def route_paths(content: Content, summary: Summary) -> list[Floats] | None:
    """Each route as rows of longitude and latitude, through its stops. None with no roads to follow."""
    source = _present_source(content)
    places = places_of(content.dataset)
    if source is None or places.unplaced:
        return None
    points = [tuple(point) for point in places.points.tolist()]
    depot_count = len(content.dataset.tables["depots"])
    routes = [[points[place] for place in places_along(g.events, depot_count)] for g in summary.groups]
    paths = _leg_paths(source, [leg for route in routes for leg in pairwise(route)])
    return [
        np.vstack([route[0], *(part for leg in pairwise(route) for part in (paths[leg], leg[1]))])
        for route in routes
    ]


def road_lines(content: Content) -> tuple[Floats, Ints] | None:
    """The extract's segments as rows of lon, lat, lon, lat, and their ranks from 0 (main) to 2 (minor)."""
    source = _present_source(content)
    if source is None or source.kind != "extract":
        return None
    from hta_gui.project.routing.extracts import network_in

    return network_in(Path(source.location), unheard).segments


def _present_source(content: Content) -> TravelSource | None:
    """A project may have come from another computer without its extract."""
    source = source_of(content)
    return None if source and source.kind == "extract" and not Path(source.location).is_file() else source


def _open(source: TravelSource, on_progress: OnProgress) -> tuple[_Roads, str]:
    """The roads and their edition. The imports are slow, and most documents need neither."""
    if source.kind == "osrm":
        from hta_gui.geo.servers.osrm import Osrm

        return Osrm(source.location), ""
    from hta_gui.geo.roads.local import LocalRoads
    from hta_gui.project.routing.extracts import edition_of, network_in

    path = Path(source.location)
    return LocalRoads(network_in(path, on_progress)), edition_of(path)


def _pairs(places: Places) -> set[tuple[str, float, float]]:
    return set(zip(places.ids, *places.points.T.tolist(), strict=True))


def _places_for_roads(dataset: Dataset) -> Places:
    places = places_of(dataset)
    if dataset.metric != "globe" or not places.ids:
        template = "Roads need places with a latitude and a longitude. Give those, or --crs for x and y."
        raise Refusal(Message("not-on-globe", template))
    if len(places.ids) > (most := limits.MATRIX_PLACES.most):
        template = "There are {count} places; roads can join {most}. Split them, or travel by straight lines."
        raise Refusal(Message("too-large", template, count=len(places.ids), most=most))
    return places


def _matrices(
    dataset: Dataset, places: Places, source: TravelSource, on_progress: OnProgress
) -> tuple[RoadMatrix, Matrix]:
    roads, edition = _open(source, on_progress)
    points, size = places.points, len(places.ids)
    values, gaps = np.empty((2, size, size)), np.full(size, np.nan)
    earlier, durations = dataset.distances, dataset.durations
    if (
        isinstance(earlier, RoadMatrix)
        and (earlier.source, earlier.edition) == (source, edition)
        and durations is not None
        and durations.ids == earlier.ids
    ):
        row_at = {tuple(point): row for row, point in enumerate(earlier.points.tolist())}
        rows = np.array([row_at.get(tuple(point), -1) for point in points.tolist()])
        values[0], values[1] = (matrix.values[np.ix_(rows, rows)] for matrix in (earlier, durations))
        gaps[rows >= 0] = earlier.gaps[rows[rows >= 0]]
    new, old = np.flatnonzero(np.isnan(gaps)), np.flatnonzero(~np.isnan(gaps))
    on_share = part_of(on_progress, Message("road-matrix", "Finding the ways between the places"), 0, 1)
    middle = size / (size + len(old))
    if len(new):
        values[:, new], gaps[new] = roads.trips(points[new], points, stretch(on_share, 0, middle))
    if len(new) and len(old):
        values[:, old[:, None], new], _ = roads.trips(points[old], points[new], stretch(on_share, middle, 1))
    on_share(1.0)
    return RoadMatrix(places.ids, values[0], source, edition, points, gaps), Matrix(places.ids, values[1])


def _warnings(dataset: Dataset, matrix: RoadMatrix) -> Iterator[Message]:
    far = [row for row in np.argsort(-matrix.gaps, kind="stable").tolist() if matrix.gaps[row] > _FAR_KM]
    labels = labels_of(dataset)
    for row in far[:_MOST_NAMED]:
        template = "{place} is {metres} m from the nearest road, which is not counted. Check its position."
        name, metres = matrix.ids[row], round(1000 * matrix.gaps[row])
        yield Message("far-from-road", template, place=labels[name], metres=metres, stop=name)
    if others := [matrix.ids[row] for row in far[_MOST_NAMED:]]:
        yield Message("far-from-road", "These are far from a road too: {ids}.", ids=others)
    fleet = dataset.tables.get("vehicles", Table())
    if getattr(dataset.options, "speed", None) or any(fleet.column("speed")):
        yield Message(
            "road-speeds", "Travel times follow the roads, so the vehicles' own speeds are not used."
        )


def _leg_paths(source: TravelSource, legs: list[_Leg]) -> dict[_Leg, Floats]:
    roads, edition = _open(source, unheard)
    paths = dict(_kept_legs.get((source, edition), {}))
    if missing := [leg for leg in dict.fromkeys(legs) if leg not in paths]:
        paths.update(zip(missing, roads.paths([np.array(leg) for leg in missing]), strict=True))
    _kept_legs.clear()
    _kept_legs[source, edition] = (
        paths if len(paths) <= _MOST_KEPT_LEGS else {leg: paths[leg] for leg in legs}
    )
    return paths


def paths_by_road(content: Content, notes: list[Message]) -> list[Floats] | None:
    """A plan goes out in straight lines rather than not at all."""
    if content.summary is None or source_of(content) is None:
        return None
    template = "The routes are drawn in straight lines; their distances and times are by road. {reason}"
    try:
        if (paths := route_paths(content, content.summary)) is not None:
            return paths
        reason = Message("no-roads", "The extract is missing, or a place has no position.")
    except Refusal as refusal:
        reason = refusal.message
    notes.append(Message("straight-lines", template, reason=reason))
    return None
