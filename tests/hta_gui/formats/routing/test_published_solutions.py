"""Each set's published solutions must check as feasible, at the cost that they state."""

import csv
import json
import re

import numpy as np
import pytest

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import build_problem, read_plan
from hta_gui.formats.reading import read
from solvers import check
from solvers.clustering import ClusteringPlan
from tests.data import data_path
from tests.hta_gui.formats.samples import changed


def files(pattern):
    found = sorted(data_path("benchmarks").glob(pattern))
    assert found
    return found


def checked(instance, solution, **options):
    dataset = changed(read(instance), **options)
    return check(build_problem(dataset), read_plan(solution, dataset))


def best_known(folder, table="best_known.csv"):
    with data_path(f"benchmarks/{folder}/{table}").open(encoding="utf-8") as file:
        return {row["instance"]: float(row["best"]) for row in csv.DictReader(file)}


@pytest.mark.parametrize(
    ("pattern", "options", "scale"),
    [
        ("cvrp-augerat/*.vrp", {}, 1),
        ("cvrp-cmt/*.vrp", {"rounding": "none"}, 1),
        ("cvrp-x/*.vrp", {}, 1),
        ("cvrp-xxl/Leuven1.vrp", {}, 1),
        ("vrpb-queiroga/*.vrp", {}, 1),
        ("vrptw-gh/*.vrp", {"rounding": "floor1"}, 1),
        ("vrptw-solomon/*.txt", {"rounding": "floor1"}, 1),
        ("hfvrp-pessoa/*.vrp", {"rounding": "none"}, 100),
        ("mdvrptw-vidal/*.vrp", {"rounding": "none"}, 0.001),
    ],
)
def test_sol_files(pattern, options, scale):
    for instance in files(pattern):
        solution = instance.with_suffix(".sol")
        stated = float(re.search(r"Cost:? *([\d.]+)", solution.read_text(encoding="utf-8"))[1])
        report = checked(instance, solution, **options)
        assert report.feasible, (instance.name, report.violations)
        assert report.objective == pytest.approx(stated * scale, rel=2e-5), instance.name


@pytest.mark.parametrize("folder", ["pvrp-cordeau", "mdvrp-cordeau"])
def test_cordeau(folder):
    for solution in files(f"{folder}/*.res"):
        report = checked(solution.with_suffix(""), solution)
        dummies = ["51"] if (folder, solution.stem) == ("pvrp-cordeau", "p01") else []
        assert (report.violations, list(report.unserved)) == ((), dummies), solution.name
        assert report.objective == pytest.approx(float(solution.read_bytes().split()[0]), abs=0.02)


def test_tsplib():
    optima = best_known("tsp-tsplib")
    for tour in files("tsp-tsplib/*.opt.tour"):
        name = tour.name.partition(".")[0]
        report = checked(tour.with_name(f"{name}.tsp"), tour)
        assert (report.feasible, report.objective) == (True, optima[name]), name


def test_dethloff():
    for tour in files("vrpspd-dethloff/*.tour"):
        name, cost, _ = tour.name.split(".")
        report = checked(tour.with_name(f"{name}.vrpspd"), tour)
        assert (report.feasible, report.objective) == (True, int(cost)), name


def test_li_and_lim():
    for solution in files("pdptw-lilim/*_*.*.txt"):
        name, vehicles, distance = re.fullmatch(r"(\w+)\.(\d+)_(.*)", solution.stem).groups()
        report = checked(solution.with_name(f"{name}.txt"), solution)
        assert (report.feasible, len(report.routes)) == (True, int(vehicles))
        assert report.objective == pytest.approx(float(distance), abs=0.001)


def test_sjc():
    for solution in files("ccp-sjc/solOPT.*.json"):
        published = json.loads(solution.read_text(encoding="utf-8"))
        medians = [node["median"] for node in published["nodes"]]
        problem = build_problem(
            read(solution.with_name(re.search(r"SJC\w+?(?=_)", solution.name)[0] + ".dat"))
        )
        report = check(problem, ClusteringPlan(np.unique(medians, return_inverse=True)[1]))
        assert report.feasible
        assert report.objective == pytest.approx(published["fo"], abs=0.02)


def test_osman_is_truncated_and_read_by_number():
    dataset = read(files("ccp-osman/pmedcap1.txt")[0], ReadOptions(instance=11))
    problem = build_problem(dataset)
    assert (dataset.name, len(problem.ids), problem.clusters) == ("pmedcap1-11", 100, 10)
    assert (problem.capacity, problem.travel.rounding) == (120, "floor")
