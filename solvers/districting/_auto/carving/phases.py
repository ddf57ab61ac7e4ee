"""The two walks of a carving: among clusters of whole areas, and then among their units."""

from collections.abc import Generator
from functools import partial

import numpy as np

from solvers._arrays import Ints
from solvers._random import Random
from solvers.districting._auto.carving.parts import Parts, grouped_pins, new_parts, pins_of
from solvers.districting._auto.carving.walk import walk
from solvers.districting._auto.coarsening import areas_or_selves
from solvers.districting._auto.phase import Phase
from solvers.districting._bounds import least_room
from solvers.districting._search.contiguity import pieces_in
from solvers.districting._search.graph import FREE, SEALED, SearchGraph, contracted, per_group

_CLUSTERING_SHARE = 0.5
_INSTALMENTS = 10  # a walk that ends early hands back the iterations of the later ones
_WIDEST_MARGIN = 0.3  # of a mean unit, and of the room between a target and its bounds


def carved(
    graph: SearchGraph, present: Ints, iterations: int, random: Random, rng: np.random.Generator
) -> Generator[Phase, None, Ints]:
    """Gives the district of each unit. A part that could not be cut in time is blank, but for its pins."""
    units, is_sealed = graph.units, graph.units["lock"] == SEALED
    blank = np.where(units["lock"] != FREE, units["home"], -1)
    of_unit, of_district = _islands(graph, present)
    if not np.array_equal(of_district[present], of_unit):  # then the plan at hand has a district in pieces
        return blank
    pins, margin = pins_of(graph, rng), _margin(graph) * rng.random()
    group_of = pieces_in(graph, 2 * areas_or_selves(graph) + is_sealed)
    areas = contracted(graph, group_of)
    clusters = new_parts(
        areas, per_group(of_unit, group_of, areas), of_district, grouped_pins(pins, group_of), margin
    )
    spent = yield from _walked(areas, clusters, True, int(_CLUSTERING_SHARE * iterations), random)
    parts = new_parts(graph, clusters.of_unit[group_of], clusters.of_district, pins, margin)
    yield from _walked(graph, parts, False, iterations - spent, random)
    district_in = np.full(len(graph.bounds) + 1, -1)
    district_in[parts.of_district] = np.arange(len(graph.bounds))
    return np.where(is_sealed | (parts.sizes[parts.of_unit] > 1), blank, district_in[parts.of_unit])


def _islands(graph: SearchGraph, present: Ints) -> tuple[Ints, Ints]:
    """The first parts, by unit and by district: the pieces of the map apart from the locked districts."""
    is_open = graph.units["lock"] != SEALED
    of_unit, of_district = np.full(len(present), -1), np.full(len(graph.bounds), -1)
    islands = pieces_in(graph, is_open.astype(np.int64))
    of_unit[is_open] = np.unique(islands[is_open], return_inverse=True)[1]
    of_district[present] = of_unit
    return of_unit, of_district


def _margin(graph: SearchGraph) -> float:
    return _WIDEST_MARGIN * min(float(graph.units["population"].mean()), least_room(graph.bounds))


def _walked(
    graph: SearchGraph, parts: Parts, across_areas: bool, iterations: int, random: Random
) -> Generator[Phase, None, int]:
    """Gives the iterations that it took."""
    spent = 0
    while spent < iterations and parts.state[0]["unfinished"]:
        length = min(1 + iterations // _INSTALMENTS, iterations - spent)
        yield Phase(length, partial(walk, graph, parts, across_areas, random))
        spent += length
    return spent
