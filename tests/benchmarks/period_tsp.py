"""h-bps and g-gmo on twenty period instances, beside the values in Gonçalves, Martins and Ochi."""

import dataclasses
from statistics import mean

from hta_gui.formats.data.options import ReadOptions
from tests.benchmarks.paper_runs import Runs, parser_for
from tests.benchmarks.support import gap, load, print_header, print_row, published

METHODS = ("h-bps", "g-gmo")


def period_problem(name):
    problem = load(f"benchmarks/pvrp-cordeau/{name}", ReadOptions(single_tour=True))
    # The paper's first instance lacks this file's last customer, a dummy at the depot.
    stops = tuple(stop for stop in problem.stops if (name, stop.id) != ("p01", "51"))
    return dataclasses.replace(problem, stops=stops)


def main():
    parser = parser_for(__doc__)
    parser.add_argument("--seconds", type=float, default=20.0, help="of processor time")
    options = parser.parse_args()
    rows = {row["instance"]: row for row in published("period-tsp.csv")}
    runs, gaps = Runs(options.results, *METHODS), []
    columns = ["Paper's short sweep", "h-bps", "Paper's G_GMO, mean", "g-gmo"]
    print_header(
        "Instance", "Paper's H_BPS", *columns, *(f"{method}, plans in seconds" for method in METHODS)
    )
    for name in options.instances or rows:
        row, problem = rows[name], period_problem(name)
        sweep, grasp = (
            runs.of(name, problem, method, processor_seconds=options.seconds) for method in METHODS
        )
        lengths = [float(row["h_bps_short_sweep"]), sweep.length, float(row["g_gmo_mean"]), grasp.length]
        gaps.append([gap(length, row["h_bps"]) for length in lengths])
        efforts = (f"{run.iterations} in {run.seconds:.1f}" for run in (sweep, grasp))
        print_row(name, float(row["h_bps"]), *lengths, *efforts)
    print_row("Mean gap, %", "", *map(mean, zip(*gaps, strict=True)), "", "")


if __name__ == "__main__":
    main()
