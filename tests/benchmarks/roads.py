"""How long a road matrix takes on Porto Alegre, and on generated towns of its size and ten times that."""

import argparse
import os
import tempfile
import time
from pathlib import Path

import numpy as np

from hta_gui.formats.data.progress import unheard
from hta_gui.project.model.edits import set_cells
from hta_gui.project.model.road_matrix import TravelSource
from hta_gui.project.routing.extracts import network_in
from hta_gui.project.routing.travel import is_stale, route_paths, with_travel
from solvers.routing import Route, RoutingPlan
from tests.benchmarks.support import data_folder, print_header, print_row
from tests.roads import PORTO_ALEGRE, content_at, write_town

TOWN_SIDES = {"Generated": 120, "Generated × 10": 380}


def timed(work, *arguments):
    start = time.perf_counter()
    return work(*arguments), time.perf_counter() - start


def measure(name, path, count):
    network, reading = timed(network_in, path, unheard)
    random = np.random.default_rng(1)
    points = random.choice(network.points, count, replace=False) + random.normal(0, 0.0002, (count, 2))
    source = TravelSource("extract", str(path))
    reports = [time.perf_counter()]
    roads, matrix = timed(
        with_travel, content_at(points), source, lambda *_: reports.append(time.perf_counter())
    )
    moved = set_cells(roads, "stops", [(0, "lat", str(points[2, 1]))])
    stale, asking = timed(is_stale, moved)
    assert stale
    _, refreshing = timed(with_travel, moved, source)
    planned = roads.with_plan(
        RoutingPlan((Route(roads.problem.vehicles[0].id, in_strips(roads.ids, points[1:])),))
    )
    _, drawing = timed(route_paths, planned, planned.summary)
    junctions = len(np.unique(network.junctions[network.connected]))
    print_row(name, f"{junctions:,}", reading, matrix, asking + refreshing, drawing, max(np.diff(reports)))


def in_strips(ids, points):
    """A tour with legs about as short as a solver's."""
    strips = np.argsort(np.argsort(points[:, 0])) * 20 // len(points)
    return tuple(ids[row] for row in np.lexsort((points[:, 1] * (-1) ** strips, strips)))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--places", type=int, default=1_000)
    count = parser.parse_args().places
    print_header(
        "Network", "Junctions", "First reading", "Matrix", "One stop moved", "All paths", "Longest silence"
    )
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HTA_HOME"] = folder  # so that nothing is cached yet
        measure("Porto Alegre", data_folder() / PORTO_ALEGRE, count)
        for name, side in TOWN_SIDES.items():
            measure(name, write_town(Path(folder) / f"{side}.osm.pbf", side, seed=1), count)


if __name__ == "__main__":
    main()
