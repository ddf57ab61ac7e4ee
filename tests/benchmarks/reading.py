"""How long reading takes, and how much memory. Each case runs in a fresh process, on Linux or macOS.

Times are seconds of processor time, which a busy machine changes little.

python -m tests.benchmarks.reading [maps] [tables] [limits]
"""

import multiprocessing
import resource
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import build_problem
from hta_gui.formats.reading import read
from solvers import Refusal
from tests.benchmarks.support import data_folder, print_header, print_row

MEMORY_CAP = 10**9
RUNS = 7  # of each table, of which the median is printed


def megabytes():
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def in_a_fresh_process(function, *arguments):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(function, arguments)


def timed_read(path, options):
    """Seconds to read, with the import of any library that it needs; seconds to build; added megabytes."""
    before, started = megabytes(), time.process_time()
    dataset = read(path, ReadOptions(**options))
    finished = time.process_time()
    if dataset.kind == "routing":
        build_problem(dataset)
    return finished - started, time.process_time() - finished, megabytes() - before


def timed_refusal(path, options):
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
    started = time.process_time()
    try:
        read(path, ReadOptions(**options))
    except Refusal as refusal:
        return refusal.message.kind, time.process_time() - started
    return "read", time.process_time() - started


def write_map(path, count, noise):
    """Voronoi cells of about a hectare. With noise, no two share a vertex."""
    import shapely

    from tests.hta_gui.formats.samples import layer_file

    random, side = np.random.default_rng(1), 100 * count**0.5
    seeds = shapely.multipoints(random.uniform(0, side, (count, 2)))
    cells = shapely.clip_by_rect(shapely.get_parts(shapely.voronoi_polygons(seeds)), 0, 0, side, side)
    points, cell_of = shapely.get_coordinates(cells, return_index=True)
    points += (500_000, 7_400_000) + random.uniform(-noise, noise, (count, 2))[cell_of]
    layer_file(path, shapely.set_coordinates(cells, points), pop=random.integers(0, 999, count).tolist())


def write_stops(path, count):
    from tests.hta_gui.formats.samples import written, xlsx

    random = np.random.default_rng(1)
    rows = [["id", "name", "lat", "lon", "peso_kg", "service", "open", "close"]]
    for number, (lat, lon, load) in enumerate(random.uniform(0, 1, (count, 3)).round(6).tolist()):
        rows.append(
            [f"c{number}", f"José {number}", lat - 23, lon - 47, round(99 * load, 2), 5, "08:00", "17:30"]
        )
    if path.suffix == ".xlsx":
        xlsx(path, Stops=rows)
    else:
        written(path, "".join(";".join(map(str, row)).replace(".", ",") + "\n" for row in rows), "cp1252")


def maps(folder):
    print_header("Map", "Seconds", "MB")
    brasilia = data_folder() / "maps/brasilia-df-2010"
    cases = {
        "Minnesota, 4,120 precincts": (data_folder() / "maps/minnesota-precincts/mn_08_16.zip", {}),
        "Brasília, 4,454 sectors, joined": (
            brasilia / "df_setores_censitarios.zip",
            {"join": brasilia / "Basico_DF.csv"},
        ),
        "Hawaii, 260 precincts on 7 islands": (data_folder() / "maps/hawaii-precincts/HI_precincts.zip", {}),
    }
    for count, noise in ((10_000, 0), (100_000, 0), (100_000, 0.01)):
        path = folder / f"{count}-{noise}.gpkg"
        in_a_fresh_process(write_map, path, count, noise)
        cases[f"{count:,} polygons" + (", no vertex shared" if noise else "")] = (path, {})
    for name, case in cases.items():
        seconds, _, memory = in_a_fresh_process(timed_read, *case)
        print_row(name, seconds, round(memory))


def tables(folder):
    print_header("Stops", "Read, seconds", "Build, seconds", "MB")
    for ending in (".xlsx", ".csv"):
        for count in (5_000, 10_000, 50_000):
            in_a_fresh_process(write_stops, path := folder / f"{count}{ending}", count)
            runs = [in_a_fresh_process(timed_read, path, {"depot": (-22.5, -46.5)}) for _ in range(RUNS)]
            reading, building, memory = np.median(runs, axis=0).tolist()
            print_row(f"{count:,} rows of {ending}", reading, building, round(memory))


def limits(folder):
    from tests.hta_gui.formats.oversized import OVERSIZED

    print_header("Input, under a cap of 1 GB", "Result", "Seconds")
    for case, make in OVERSIZED.items():
        print_row(case, *in_a_fresh_process(timed_refusal, *make(folder)))


if __name__ == "__main__":
    for part in (maps, tables, limits):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            with TemporaryDirectory() as scratch:
                part(Path(scratch))
            print()
