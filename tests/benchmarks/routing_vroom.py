"""Routing's `auto` beside VROOM, in the time that VROOM takes, on random problems with all its keys."""

import argparse
import json
import tempfile
import time
from pathlib import Path
from statistics import fmean

from hta_gui.exports.registry import export
from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.files import open_content
from solvers import Budget
from solvers._solve import warm_up
from solvers.routing._auto.method import AUTO
from tests.benchmarks.support import print_header, print_row
from tests.vroom_problems import judged, pyvroom_input, random_problem

_MOST_THOROUGH = 5


def own_output(problem, seconds, folder):
    (folder / "in.json").write_text(json.dumps(problem))
    content = open_content(folder / "in.json", ReadOptions()).with_request(budget=Budget(seconds, threads=1))
    export(folder / "out.vroom.json", content.with_result(content.start_run().finish(), content))
    return json.loads((folder / "out.vroom.json").read_text())


def served(summary):
    return summary["priority"], -summary["unassigned"]


def compared(seed, jobs, folder):
    """VROOM's seconds, whether we serve more (1) or less (-1), what we save, and whether pyvroom objects."""
    problem, began = random_problem(seed, jobs), time.perf_counter()
    theirs = pyvroom_input(problem, folder).solve(_MOST_THOROUGH, nb_threads=1).to_dict()["summary"]
    seconds = time.perf_counter() - began
    output = own_output(problem, seconds, folder)
    ours, verdict = output["summary"], judged(problem, output, folder)["summary"]
    more = (served(ours) > served(theirs)) - (served(ours) < served(theirs))
    return (
        seconds,
        more,
        100 * (1 - ours["cost"] / theirs["cost"]),
        len(verdict["violations"]),
        verdict["cost"] - ours["cost"],
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, nargs="+", default=[30, 60, 120])
    parser.add_argument("--problems", type=int, default=20)
    parser.add_argument("--first-seed", type=int, default=0)
    arguments = parser.parse_args()
    warm_up(AUTO)
    print_header(
        "Tasks",
        "Seconds",
        "We serve more",
        "Less",
        "Saved where equal (%)",
        "Least saved (%)",
        "Violations",
        "Most cost apart",
    )
    with tempfile.TemporaryDirectory() as folder:
        for jobs in arguments.jobs:
            seeds = range(arguments.first_seed, arguments.first_seed + arguments.problems)
            seconds, more, saved, violations, off = zip(
                *(compared(seed, jobs, Path(folder)) for seed in seeds), strict=True
            )
            equal = [share for share, serves in zip(saved, more, strict=True) if not serves]
            figures = (fmean(seconds), more.count(1), more.count(-1), fmean(equal), min(equal))
            print_row(jobs, *figures, sum(violations), max(map(abs, off)))


if __name__ == "__main__":
    main()
