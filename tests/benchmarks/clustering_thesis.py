"""The thesis's clustering and districting, ours beside theirs.

python -m tests.benchmarks.clustering_thesis [osman] [maps] [--seeds N]
"""

import argparse
from statistics import mean

from hta_gui.formats.data.options import ReadOptions
from solvers import Budget, solve
from solvers.clustering._thesis.settings import ORDERS
from tests.benchmarks.support import best_known, gap, load, print_header, print_row, published

VARIANTS = {
    "`construct`": ("construct", {}),
    "`descent` M1": ("descent", {"strategy": "M1"}),
    "`descent` MM": ("descent", {"strategy": "MM"}),
    "`tabu`": ("tabu", {}),
    "`hta`": ("hta", {}),
}
THESIS_COLUMNS = {("`tabu`", "HFp"): "tabu_from_hfp", ("`hta`", "HFDp"): "hta_from_hfdp"}
MAPS = {
    "Olinda": ("olinda-2010/olinda1.shp", "V014"),
    "Maringá": ("maringa-2010/setores_censitarios.geojson", "qtd_moradores"),
    "Campinas polling areas": ("campinas-2022-polling-areas/campinas.geojson", "moradores"),
}


def osman_problem(name):
    return load("benchmarks/ccp-osman/pmedcap1.txt", ReadOptions(instance=int(name[-2:])))


def osman(seeds):
    optima = {name: row["best"] for name, row in best_known("ccp-osman").items()}
    problems = {name: osman_problem(name) for name in optima}
    theirs = published("clustering-osman.csv")
    print_header("Method", "Start", "Mean gap %", "Thesis %", "Optima of 20", "Seconds each")
    for label, (method, settings) in VARIANTS.items():
        for order in ORDERS:
            runs = [
                (name, solve(problem, method, {**settings, "start": order}, Budget(seed=seed)))
                for name, problem in problems.items()
                for seed in range(1, seeds + 1)
            ]
            assert all(result.report.feasible for _, result in runs)
            gaps = [gap(result.report.objective, optima[name]) for name, result in runs]
            thesis = ""
            if column := THESIS_COLUMNS.get((label, order)):
                thesis = f"{mean(gap(float(row[column]), optima[row['instance']]) for row in theirs):.3f}"
            seconds = mean(result.seconds for _, result in runs)
            print_row(label, order, f"{mean(gaps):.3f}", thesis, f"{gaps.count(0) / seeds:.3g}", seconds)


def maps():
    print_header("Map", "Method", "Stray units", "Largest deviation %", "Contiguous", "Cut edges", "Seconds")
    for order, strays, deviation, hours in [("HFD", 7, 2.39, 5.76), ("HFDp", 34, 10.40, 4.01)]:
        print_row("The thesis's Campinas", f"`tabu` {order}", strays, deviation, "yes", "", f"{hours} hours")
    runs = {
        "`tabu` HFD": ("tabu", {"start": "HFD"}),
        "`tabu` HFDp": ("tabu", {"start": "HFDp"}),
        "`tabu` HFDp, `slack=1`": ("tabu", {"start": "HFDp", "slack": 1}),
        "`hta`": ("hta", {}),
    }
    for name, (path, column) in MAPS.items():
        problem = load(f"maps/{path}", districts=10, population=column)
        for label, (method, settings) in runs.items():
            result = solve(problem, method, settings)
            report = result.report
            contiguous = "yes" if all(district.contiguous for district in report.districts) else "no"
            strays = result.figures.get("stray_units", "")
            print_row(
                name, label, strays, report.largest_deviation, contiguous, report.cut_edges, result.seconds
            )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", default=["osman", "maps"])
    parser.add_argument("--seeds", type=int, default=1, help="for Osman's problems")
    arguments = parser.parse_args()
    if "osman" in arguments.tables:
        osman(arguments.seeds)
        print()
    if "maps" in arguments.tables:
        maps()


if __name__ == "__main__":
    main()
