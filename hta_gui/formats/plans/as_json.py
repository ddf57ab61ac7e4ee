"""A checked plan as the JSON object that `--json` prints."""

import math
from typing import Any

from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.dataset import Plan, Report
from solvers.clustering import ClusteringPlan, ClusteringProblem
from solvers.districting import DistrictingPlan, DistrictingProblem
from solvers.internal import ClusteringReport, DistrictingReport, Problem, RoutingReport


def plan_json(problem: Problem, plan: Plan, report: Report) -> dict[str, Any]:
    match problem, plan, report:
        case _, _, RoutingReport() as routes:
            details = _routing(routes)
        case ClusteringProblem() as points, ClusteringPlan() as groups, ClusteringReport() as checked:
            details = _clustering(points, groups, checked)
        case DistrictingProblem() as units, DistrictingPlan() as districts, DistrictingReport() as scored:
            details = _districting(units, districts, scored)
        case _:
            raise TypeError("the problem, the plan and the report must be of one kind")
    common = {
        "problem": problem.kind,
        "feasible": report.feasible,
        "objective": report.objective,
        "violations": [str(violation) for violation in report.violations],
    }
    return {key: strict(value) for key, value in (common | details).items()}


def strict(value: Any) -> Any:
    """JSON has no infinity and no NaN, so they become null."""
    if isinstance(value, dict):
        return {key: strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [strict(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _routing(report: RoutingReport) -> dict[str, Any]:
    routes = [
        {
            "vehicle": checked.route.vehicle,
            "day": checked.route.day,
            "stops": checked.route.stops,
            "distance": checked.distance,
            "duration": checked.schedule.duration,
            "arrivals": checked.schedule.arrivals,
            "departure": checked.schedule.departure,
            "end": checked.schedule.end,
            "break_start": checked.schedule.break_start,
            "load": checked.peak_load,
            "cost": checked.cost,
        }
        for checked in report.routes
    ]
    unserved = [{"id": name, "reason": str(reason)} for name, reason in report.unserved.items()]
    return {"distance": report.distance, "routes": routes, "unserved": unserved}


def _clustering(problem: ClusteringProblem, plan: ClusteringPlan, report: ClusteringReport) -> dict[str, Any]:
    members = zip(problem.ids, plan.assignment.tolist(), strict=True)
    return {
        "assignment": {name: str(cluster + 1) for name, cluster in members if cluster >= 0},
        "medians": [problem.ids[cluster.median] for cluster in report.clusters],
        "clusters": [
            {
                "name": str(cluster.cluster + 1),
                "median": problem.ids[cluster.median],
                "points": cluster.size,
                "weight": tidy(cluster.weight),
                "distance": cluster.distance,
            }
            for cluster in report.clusters
        ],
    }


def _districting(
    problem: DistrictingProblem, plan: DistrictingPlan, report: DistrictingReport
) -> dict[str, Any]:
    members = zip(problem.ids, plan.assignment.tolist(), strict=True)
    extras = {"split_areas": report.split_areas, "moved_population": report.moved_population}
    return {
        "assignment": {name: plan.names[district] for name, district in members if district >= 0},
        "cut_edges": report.cut_edges,
        "links": [[problem.ids[one], problem.ids[other]] for one, other in problem.graph.links.tolist()],
        "districts": [
            {
                "name": district.name,
                "population": tidy(district.population),
                "deviation": district.deviation,
                "contiguous": district.contiguous,
                "polsby_popper": district.polsby_popper,
                "units": district.units,
            }
            for district in report.districts
        ],
        **{key: value for key, value in extras.items() if value is not None},
    }
