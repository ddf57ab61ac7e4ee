"""Carrying a plan to a new map, once both maps are read. The two share no id and no border."""

import tempfile
import time
from pathlib import Path
from statistics import median

import numpy as np
import shapely

from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.districting.carrying import carried
from hta_gui.project.files import open_content
from solvers.districting import DistrictingPlan
from tests.benchmarks.support import data_folder, print_header, print_row
from tests.hta_gui.formats.samples import layer_file

SQUARE = shapely.box(500_000, 7_400_000, 530_000, 7_430_000)


def generated(folder, count, seed, frame=SQUARE, **reading):
    """Voronoi cells, each with some 40 corners."""
    random = np.random.default_rng(seed)
    seeds = shapely.multipoints(random.uniform(frame.bounds[:2], frame.bounds[2:], (count, 2)))
    cells = shapely.clip_by_rect(shapely.get_parts(shapely.voronoi_polygons(seeds)), *frame.bounds)
    cells = shapely.segmentize(cells, (frame.area / count) ** 0.5 / 10)
    ids = [f"{seed}-{number}" for number in range(count)]
    layer_file(path := folder / f"{seed}-{count}.gpkg", cells, id=ids, pop=[100] * count)
    return open_content(path, ReadOptions(**reading))


def with_districts(content, count):
    centres = content.dataset.graph.centres
    seats = centres[np.random.default_rng(1).choice(len(centres), count, replace=False)]
    nearest = np.array([np.hypot(*(seats - centre).T).argmin() for centre in centres])
    return content.with_plan(DistrictingPlan(nearest, tuple(map(str, range(count))))).with_counts_of_plan()


def measure(name, old, new, districts):
    old, seconds = with_districts(old, districts), []
    for _ in range(5):
        began = time.perf_counter()
        carried(old, new).content.checked()
        seconds.append(time.perf_counter() - began)
    print_row(name, f"{len(old.ids):,} → {len(new.ids):,}", districts, median(seconds))


def main():
    print_header("Map", "Units", "Districts", "Seconds")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for count in (10_000, 100_000):
            old, new = generated(folder, count * 4 // 5, 1), generated(folder, count, 2)
            for districts in (20, 200):
                measure("generated", old, new, districts)
        state = open_content(data_folder() / "maps/minnesota-precincts/mn_08_16.zip", ReadOptions())
        frame = shapely.box(*shapely.total_bounds(state.dataset.shapes))
        measure(
            "Minnesota's precincts", state, generated(folder, 10_000, 3, frame, crs=state.dataset.crs), 67
        )


if __name__ == "__main__":
    main()
