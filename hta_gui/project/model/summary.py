"""A checked plan as totals and a table, the same for the window and the command line."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

import solvers
from hta_gui.formats.data.dataset import Plan, Report
from hta_gui.project.model.district_words import district_totals, size_text, size_title
from hta_gui.words import number, tr
from solvers import Message
from solvers.clustering import ClusteringPlan, ClusteringProblem
from solvers.districting import DistrictingPlan, DistrictingProblem
from solvers.internal import (
    ClusteringReport,
    DistrictingReport,
    Event,
    Ints,
    Phrase,
    Problem,
    RouteReport,
    RoutingReport,
    size_rules,
)
from solvers.routing import RoutingPlan, RoutingProblem


@dataclass(frozen=True, eq=False)
class Group:
    """A route, a district or a cluster."""

    name: str
    members: Ints  # rows of the main table; for a route, in the order of visiting
    cells: tuple[str, ...]
    day: int = 1
    median: int | None = None
    events: tuple[Event, ...] = ()  # of a route
    number: int = 0  # its vehicle's or cluster's, which gives it the same colour in every plan


@dataclass(frozen=True, eq=False)
class Summary:
    """Names and headers are still to be translated. Figures are in the user's language."""

    totals: tuple[tuple[Phrase, str], ...]
    headers: tuple[Phrase, ...]  # the first is for the groups' names, the others for their cells
    groups: tuple[Group, ...]
    faults: tuple[Message, ...]  # broken rules and unserved stops
    plan: Plan
    report: Report
    skipped: tuple[int, ...] = ()  # the rows of optional stops that are left out

    @property
    def districting_plan(self) -> DistrictingPlan:
        assert isinstance(self.plan, DistrictingPlan)
        return self.plan

    @property
    def routing_report(self) -> RoutingReport:
        assert isinstance(self.report, RoutingReport)
        return self.report

    @property
    def clustering_report(self) -> ClusteringReport:
        assert isinstance(self.report, ClusteringReport)
        return self.report

    @property
    def districting_report(self) -> DistrictingReport:
        assert isinstance(self.report, DistrictingReport)
        return self.report

    @property
    def verdict(self) -> str:
        unserved = sum(fault.kind == "unserved" for fault in self.faults)
        broken = len(self.faults) - unserved
        parts = [tr("{count} broken {count:rule|rules}", count=broken)] if broken else []
        parts += [tr("{count} {count:stop|stops} unserved", count=unserved)] if unserved else []
        return ", ".join(parts) or tr("every rule is kept")

    def group_of_rows(self, row_count: int, day: int | None = None) -> Ints:
        """The index of each row's group, or -1."""
        groups = np.full(row_count, -1, np.int64)
        for index, group in enumerate(self.groups):
            if day in (None, group.day):
                groups[group.members] = index
        return groups


def summarise(problem: Problem, plan: Plan) -> Summary:
    return _SUMMARIES[problem.kind](problem, plan, solvers.check(problem, plan))


def rows_concerned(message: Message, ids: Iterable[str], summary: Summary | None) -> list[int]:
    """The rows of the main table that a message speaks of."""
    values = message.values
    named = {values.get(key) for key in ("stop", "unit", "point")} | set(values.get("ids", ()))
    if rows := [row for row, name in enumerate(ids) if name in named]:
        return rows
    group_names = {values.get(key) for key in ("vehicle", "district", "cluster")}
    groups = summary.groups if summary else ()
    return [row for group in groups if group.name in group_names for row in group.members.tolist()]


def _routes(problem: RoutingProblem, plan: RoutingPlan, report: RoutingReport) -> Summary:
    on_globe = problem.travel.metric == "globe"
    shown = {
        Phrase("Day"): problem.days > 1,
        Phrase("Trips"): any(len(route.trips) > 1 for route in report.routes),
        Phrase("Stops"): True,
        Phrase("Load"): bool(problem.unloaded.any() or problem.loaded.any()),
        Phrase("km") if on_globe else Phrase("Distance"): True,
        _time_title(problem): True,
        Phrase("Cost"): problem.has_costs,
    }
    groups = tuple(_route(problem, route, list(shown.values())) for route in report.routes)
    unserved = tuple(
        Message("unserved", "Stop {stop} is unserved: {reason}.", stop=name, reason=reason)
        for name, reason in report.unserved.items()
    )
    headers = (Phrase("Vehicle"), *(header for header, is_shown in shown.items() if is_shown))
    skipped = tuple(problem.stop_index[name] for name in report.skipped)
    faults = report.violations + unserved
    return Summary(_route_totals(problem, report), headers, groups, faults, plan, report, skipped)


def _route_totals(problem: RoutingProblem, report: RoutingReport) -> tuple[tuple[Phrase, str], ...]:
    on_globe, by_time = problem.travel.metric == "globe", problem.objective == "time"
    plain = sum(route.schedule.duration for route in report.routes) if by_time else report.distance
    totals = [(Phrase("Cost"), number(report.objective, ",.2f"))] if problem.has_costs else []
    if by_time:
        totals.append((_time_title(problem), _duration(problem, plain)))
    if not problem.has_costs and abs(report.objective - plain) > 1e-6:
        totals.append((Phrase("With prizes and lateness"), number(report.objective, ",.2f")))
    served = len(problem.stops) - len(report.unserved) - len(report.skipped)
    totals += [
        (Phrase("Distance"), number(report.distance) + " km" * on_globe),
        (Phrase("Routes"), number(len(report.routes))),
        (Phrase("Stops served"), tr("{some} of {all}", some=served, all=len(problem.stops))),
    ]
    if report.skipped:
        totals.append((Phrase("Optional stops skipped"), number(len(report.skipped))))
    if late := [minutes for route in report.routes for minutes in route.late.values()]:
        totals.append(
            (
                Phrase("Stops late"),
                tr("{count}, by up to {minutes:,.0f} min", count=len(late), minutes=math.ceil(max(late))),
            )
        )
    if rides := [minutes for route in report.routes for minutes in route.rides.values()]:
        totals.append((Phrase("Longest ride"), tr("{minutes:,.0f} min", minutes=max(rides))))
    return tuple(totals)


def _time_title(problem: RoutingProblem) -> Phrase:
    return Phrase("Hours") if problem.clock_times else Phrase("Duration")


def _duration(problem: RoutingProblem, minutes: float) -> str:
    return (
        f"{round(minutes) // 60}:{round(minutes) % 60:02}" if problem.clock_times else number(minutes, ",.1f")
    )


def _route(problem: RoutingProblem, report: RouteReport, shown: list[bool]) -> Group:
    route = report.route
    cells = (
        str(route.day),
        number(len(report.trips)),
        number(len(route.stops)),
        " / ".join(map(number, report.peak_load)),
        number(report.distance, ",.1f"),
        _duration(problem, report.schedule.duration),
        number(report.cost, ",.2f"),
    )
    members = np.array([problem.stop_index[name] for name in route.stops], np.int64)
    kept = tuple(cell for cell, is_shown in zip(cells, shown, strict=True) if is_shown)
    number_in_week = _number_in_fleet(problem, route.vehicle) * problem.days + route.day - 1
    return Group(route.vehicle, members, kept, route.day, events=report.events, number=number_in_week)


def _number_in_fleet(problem: RoutingProblem, name: str) -> int:
    """A vehicle that is out of service keeps its number, and so the others keep theirs."""
    before = 0
    for kind in problem.vehicles:
        if (copy := kind.copy_named(name)) is not None:
            return before + copy
        before += kind.count or 1
    return before


def _clusters(problem: ClusteringProblem, plan: ClusteringPlan, report: ClusteringReport) -> Summary:
    on_globe = problem.travel.metric == "globe"
    totals = (
        (Phrase("Distance to medians"), number(report.objective) + " km" * on_globe),
        (Phrase("Groups"), number(len(report.clusters))),
    )
    groups = tuple(
        Group(
            str(cluster.cluster + 1),
            np.flatnonzero(plan.assignment == cluster.cluster),
            (
                problem.ids[cluster.median],
                number(cluster.size),
                _weight(cluster.weight, cluster.capacity if problem.facilities else math.inf),
                number(cluster.distance, ",.1f"),
            ),
            median=cluster.median,
            number=cluster.cluster,
        )
        for cluster in report.clusters
    )
    distance = Phrase("km") if on_globe else Phrase("Distance")
    centre = Phrase("Centre") if problem.facilities else Phrase("Median")
    headers = (Phrase("Group"), centre, Phrase("Points"), Phrase("Weight"), distance)
    return Summary(totals, headers, groups, report.violations, plan, report)


def _weight(weight: float, capacity: float) -> str:
    return tr("{some} of {all}", some=weight, all=capacity) if math.isfinite(capacity) else number(weight)


def _districts(problem: DistrictingProblem, plan: DistrictingPlan, report: DistrictingReport) -> Summary:
    rules = size_rules(problem, plan)
    groups = tuple(
        Group(
            district.name,
            np.flatnonzero(plan.assignment == plan.names.index(district.name)),
            (
                number(district.population),
                size_text(rules[district.name], district.population),
                "" if district.polsby_popper is None else number(district.polsby_popper, ".2f"),
            ),
        )
        for district in report.districts
    )
    headers = (Phrase("District"), Phrase("Population"), size_title(rules), Phrase("Compactness"))
    return Summary(
        tuple(district_totals(problem, report, rules)), headers, groups, report.violations, plan, report
    )


_SUMMARIES: dict[str, Callable[[Any, Any, Any], Summary]] = {
    "routing": _routes,
    "clustering": _clusters,
    "districting": _districts,
}
