"""Routing's `auto` on the public sets, or PyVRP: `python -m tests.benchmarks.routing_auto SET`."""

import argparse
import fnmatch
from dataclasses import dataclass
from statistics import fmean

from hta_gui.formats.data.options import ReadOptions
from solvers._budget import Budget
from solvers._solve import solve, warm_up
from solvers.routing._auto.method import AUTO
from tests.benchmarks.support import best_known, data_folder, gap, load, print_header, print_row, published

# PyVRP works in integers: how it is to round, and by what that multiplies the cost.
_PEER_ROUNDING = {"nearest": ("round", 1), "floor1": ("dimacs", 10), "none": ("exact", 1000)}


@dataclass(frozen=True)
class InstanceSet:
    folder: str
    ending: str
    seconds: float
    objective: str = "distance"
    table: str = "best_known.csv"
    cost_unit: float = 1  # of the table's values, in the instance's
    single_tour: bool = False

    def references(self):
        if self.single_tour:
            rows = [row for row in published("period-tsp.csv") if self.path(row["instance"]).is_file()]
            return {row["instance"]: {"best": row["h_bps"], "rounding": "none"} for row in rows}
        return best_known(self.folder, self.table)

    def path(self, name):
        return data_folder() / "benchmarks" / self.folder / f"{name}{self.ending}"

    def problem(self, name, rounding):
        options = {"objective": self.objective} | ({"rounding": rounding} if rounding else {})
        return load(self.path(name), ReadOptions(single_tour=self.single_tour), **options)


SETS = {
    "cvrp-x": InstanceSet("cvrp-x", ".vrp", 10),
    "vrptw-gh": InstanceSet("vrptw-gh", ".vrp", 30),
    "cvrp-xxl": InstanceSet("cvrp-xxl", ".vrp", 60),
    "solomon": InstanceSet("vrptw-solomon", ".txt", 20, "vehicles-first", "best_known_vehicles_first.csv"),
    "period-tsp": InstanceSet("pvrp-cordeau", "", 5, single_tour=True),
    "pvrp": InstanceSet("pvrp-cordeau", "", 20),
    "mdvrp": InstanceSet("mdvrp-cordeau", "", 20),
    "mdvrptw": InstanceSet("mdvrptw-vidal", ".vrp", 20),
    "hfvrp": InstanceSet("hfvrp-pessoa", ".vrp", 20, cost_unit=100),
    "vrpb": InstanceSet("vrpb-queiroga", ".vrp", 20),
    "vrpspd": InstanceSet("vrpspd-dethloff", ".vrpspd", 20),
    "pdptw": InstanceSet("pdptw-lilim", ".txt", 20, "vehicles-first"),
    "tsplib": InstanceSet("tsp-tsplib", ".tsp", 10),
    "mtvrptwr": InstanceSet("mtvrptwr-yang", ".vrp", 10),
    "pcvrptw": InstanceSet("pcvrptw-gh", ".vrp", 10),
    "sdvrptw": InstanceSet("sdvrptw-cordeau", ".vrp", 10),
    "cmt": InstanceSet("cvrp-cmt", ".vrp", 10),
}


def own_run(problem, arguments, seconds, seed):
    settings = dict(setting.split("=", 1) for setting in arguments.set)
    budget = Budget(None if arguments.iterations else seconds, arguments.iterations, seed, arguments.threads)
    report = solve(problem, "auto", settings, budget).report
    if not report.feasible:
        raise SystemExit(f"The plan is not feasible: {[*report.violations, *report.unserved.values()][0]}")
    return report.objective, len(report.routes)


def peer_run(path, rounding, seconds, seed):
    import pyvrp
    from pyvrp.stop import MaxRuntime

    function, scale = _PEER_ROUNDING[rounding]
    data = pyvrp.read(path, function)
    # With its own stand-in for a leg that a vehicle may not drive, PyVRP 0.14 never returns.
    distances, durations = (
        [m.clip(max=10**9) for m in own] for own in (data.distance_matrices(), data.duration_matrices())
    )
    data = data.replace(distance_matrices=distances, duration_matrices=durations)
    result = pyvrp.solve(data, MaxRuntime(seconds), seed, collect_stats=False)
    return result.cost() / scale, result.best.num_routes()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", choices=SETS)
    parser.add_argument("names", nargs="*", default=["*"], help="instance names, or patterns such as 'RC*'")
    parser.add_argument("--seconds", type=float)
    parser.add_argument("--iterations", type=int, help="in place of a time")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1])
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE")
    parser.add_argument("--peer", action="store_true", help="run PyVRP in place of auto (VRPLIB files only)")
    arguments = parser.parse_args()
    chosen = SETS[arguments.instances]
    seconds = arguments.seconds or chosen.seconds
    if not arguments.peer:
        warm_up(AUTO)
    print_header("Instance", "Best known", "Vehicles", "Cost", "Gap (%)")
    rows = []
    for name, reference in chosen.references().items():
        if not any(fnmatch.fnmatchcase(name, pattern) for pattern in arguments.names):
            continue
        if arguments.peer:
            runs = [peer_run(chosen.path(name), reference["rounding"], seconds, s) for s in arguments.seeds]
        else:
            problem = chosen.problem(name, reference["rounding"])
            runs = [own_run(problem, arguments, seconds, seed) for seed in arguments.seeds]
        cost, vehicles = (fmean(column) for column in zip(*runs, strict=True))
        best, cost = float(reference["best"]), cost / chosen.cost_unit
        rows.append((best, vehicles, cost, gap(cost, best)))
        print_row(name, *rows[-1])
    *totals, gaps = zip(*rows, strict=True)
    print_row(f"Total, and mean gap, of {len(rows)}", *map(sum, totals), f"{fmean(gaps):.3f}")


if __name__ == "__main__":
    main()
