"""Districting on public and generated maps. Name cases or groups of them; `--help` lists the options."""

import argparse
import statistics
import time
from functools import partial
from typing import NamedTuple

from hta_gui.formats.data.options import ReadOptions
from solvers import Budget, check, start
from solvers._registry import method_named
from solvers._solve import warm_up
from tests.benchmarks.support import data_folder, gap, load, print_header, print_row, rows_of
from tests.solvers.districting.maps import town


class Case(NamedTuple):
    problem: partial
    seconds: float
    optimum: float | None = None  # the run ends there
    best: float | None = None  # the gap to this is shown


def public(path, population, districts, tolerance, join=None, **options):
    reading = {"columns": {"population": population}}
    if join:
        reading |= {"join": data_folder() / "maps" / join, "join_on": ("CD_GEOCODI", "Cod_setor")}
    return load(f"maps/{path}", ReadOptions(**reading), districts=districts, tolerance=tolerance, **options)


def proven(path, districts, optimum, seconds=5, **options):
    problem = partial(
        public, f"proven-optima/{path}", "TOTPOP", districts, 0.5, allow_enclaves=True, **options
    )
    return Case(problem, seconds, optimum)


olinda = partial(public, "olinda-2010/olinda1.shp", "V014", 10)
maringa = partial(public, "maringa-2010/setores_censitarios.geojson", "qtd_moradores", 10)
brasilia = partial(
    public, "brasilia-df-2010/df_setores_censitarios.zip", "V002", 24, join="brasilia-df-2010/Basico_DF.csv"
)
minnesota = partial(public, "minnesota-precincts/mn_08_16.zip", "TOTPOP")
pennsylvania = partial(public, "pennsylvania-dual-graph/PA_graph_with_data.json", "POP100", 18)


def of_set(folder, instance, population, reading=None, **options):
    reading = ReadOptions(columns={"population": population}, **reading or {})
    return load(f"districting/{folder}/{instance}.json", reading, **options)


def service_areas(instance):
    centres = data_folder() / "districting" / "service-areas" / f"{instance}-centres.csv"
    return of_set("service-areas", instance, "demand", {"district_table": centres}, objective="distance")


def published_cases():
    """The three sets whose optima come with the data."""

    def rows(folder):
        return rows_of(data_folder() / "districting" / folder / "best_known.csv")

    shapes, splits = {}, {}
    for row in rows("polsby-popper"):
        options = {"districts": row["districts"], "tolerance": 0.5, "objective": "polsby-popper"}
        problem = partial(of_set, "polsby-popper", row["instance"], "P0010001", **options)
        shapes[f"{row['instance']}-shape"] = Case(problem, 5, float(row["mean_inverse_polsby_popper"]))
    for row in rows("county-splits"):
        options = {"districts": row["districts"], "tolerance": row["tolerance"], "keep_whole": "county"}
        problem = partial(of_set, "county-splits", row["instance"], "TOTAL_POP", **options)
        splits[f"{row['instance']}-{row['districts']}"] = Case(problem, 10)
    areas = {
        row["instance"]: Case(
            partial(service_areas, row["instance"]), 10, best=1000 * float(row["person_km"])
        )
        for row in rows("service-areas")
    }
    return {"polsby-popper": shapes, "county-splits": splits, "service-areas": areas}


GROUPS = {
    "optima": {
        "NM": proven("NM-county/county35.json", 3, 17),
        "AL": proven("AL-county/county01.json", 7, 55),
        "OK": proven("OK-county/county40.json", 5, 40),
        "IA": proven("IA-county/county19.json", 4, 33),
        "NH": proven("NH-tract/tract33.json", 2, 26),
        "WV": proven("WV-tract/tract54.json", 3, 43),
        "OK-perimeter": proven("OK-county/county40.json", 5, 14.23462645796, 10, objective="perimeter"),
        "OK-inertia": proven("OK-county/county40.json", 5, 8_402_531_933.75, 10, objective="inertia"),
    },
    "large": {
        "maringa": Case(partial(maringa, 0.5), 10),
        "brasilia": Case(partial(brasilia, 0.5), 10),
        "minnesota-8": Case(partial(minnesota, 8, 0.5), 10),
        "pennsylvania": Case(partial(pennsylvania, 0.5), 10),
        "minnesota-67": Case(partial(minnesota, 67, 1), 10),
    },
    "tight": {"olinda-tight": Case(partial(olinda, 0.1), 1), "maringa-tight": Case(partial(maringa, 0.1), 1)},
    "rules": {
        "olinda": Case(partial(olinda, 1), 10),
        "whole-counties": Case(partial(minnesota, 8, 0.5, keep_whole="COUNTYNAME"), 10),
        "least-change": Case(partial(minnesota, 67, 1, start_column="MNSENDIST", least_change=True), 10),
    },
    "generated": {
        "10000": Case(partial(town, 10_000, 50), 3),
        "100000": Case(partial(town, 100_000, 50), 30),
    },
}
GROUPS |= published_cases()
CASES = {name: case for group in GROUPS.values() for name, case in group.items()}


def measure(problem, method, settings, budget, optimum):
    """The report, and seconds: to a valid plan (or the optimum, which ends the run), in all, longest step."""
    run = start(problem, method, settings, budget)
    reached, longest, seconds, began = None, 0.0, 0.0, time.process_time()
    for progress in run:
        now = time.process_time() - began if budget.iterations else progress.seconds
        longest, seconds = max(longest, now - seconds), now
        is_wanted = optimum is None or progress.best <= optimum * (1 + 1e-9)
        if reached is None and progress.plan and is_wanted and check(problem, progress.plan).feasible:
            reached = seconds
            if optimum is not None:
                run.stop()
    return run.finish().report, reached, seconds, longest


def median_and_worst(values):
    values = [value for value in values if value is not None]
    return f"{statistics.median(values):,.7g} / {max(values):,.7g}" if values else ""


def compare_with_peer(names, seconds):
    from tests.benchmarks.districting_peer import short_bursts

    print_header("case", "cut edges", "steps", "broken rules")
    for name in names:
        report, steps = short_bursts(CASES[name].problem(), seconds, seed=1)
        print_row(name, report.cut_edges, steps, sorted({violation.kind for violation in report.violations}))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="+", choices=[*GROUPS, *CASES])
    parser.add_argument("--method", default="auto", choices=["auto", "hta", "gerrychain"])
    parser.add_argument("--seconds", type=float)
    parser.add_argument("--iterations", type=int, help="instead of seconds; times are then CPU times")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE")
    options = parser.parse_args()
    names = [name for given in options.names for name in GROUPS.get(given, [given])]
    if options.method == "gerrychain":
        compare_with_peer(names, options.seconds or 60)
        return
    warm_up(method_named("districting", options.method))
    settings = dict(text.split("=", 1) for text in options.set)
    print("Pairs are the median and the worst seed.\n")
    print_header(
        "case", "objective", "reached", "after, s", "run, s", "longest step, ms", "splits", "moved", "gap, %"
    )
    for name in names:
        case, problem = CASES[name], CASES[name].problem()
        limit = None if options.iterations else options.seconds or case.seconds
        budget = partial(Budget, seconds=limit, iterations=options.iterations, threads=options.threads)
        runs = [
            measure(problem, options.method, settings, budget(seed=seed), case.optimum)
            for seed in range(1, options.seeds + 1)
        ]
        reports, reached, seconds, longest = zip(*runs, strict=True)
        reached = [round(seconds, 2) for seconds in reached if seconds is not None]
        print_row(
            name,
            median_and_worst(report.objective for report in reports),
            f"{len(reached)} of {len(runs)}",
            median_and_worst(reached),
            round(max(seconds), 1),
            round(1000 * max(longest)),
            median_and_worst(report.splits for report in reports),
            median_and_worst(report.moved_population for report in reports),
            median_and_worst(round(gap(report.objective, case.best), 3) for report in reports if case.best),
        )


if __name__ == "__main__":
    main()
