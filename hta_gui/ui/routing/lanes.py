"""The rows that the list and the timeline share: each route, some idle vehicles, and the unserved."""

from dataclasses import dataclass

from hta_gui.project.model.bidi import left_to_right
from hta_gui.project.model.content import Content
from hta_gui.project.model.summary import Summary
from hta_gui.project.routing import rerouting
from hta_gui.project.routing.itinerary import route_name
from hta_gui.project.routing.rerouting import Place
from hta_gui.words import tr
from solvers.internal import RouteReport
from solvers.routing import RoutingPlan

_IDLE_OF_A_KIND = 1


@dataclass(frozen=True)
class Lane:
    vehicle: str | None  # None for the unserved
    day: int | None
    rows: tuple[int, ...] = ()
    group: int | None = None  # in the summary; None for an idle vehicle
    report: RouteReport | None = None
    is_skipped: bool = False  # it holds the optional stops that are left out

    def title(self, days: int) -> str:
        if self.vehicle is None:
            return tr("Skipped" if self.is_skipped else "Unserved")
        return left_to_right(route_name(self.vehicle, self.day, days))

    def place(self, position: int) -> Place | None:
        return None if self.vehicle is None or self.day is None else Place(self.vehicle, self.day, position)


def lanes_of(
    content: Content, summary: Summary | None, day: int | None, order: Summary | None = None
) -> list[Lane]:
    """In the order of the plan `order`, if one is given, so that rows keep still under a dragged stop."""
    if summary is None or content.fault:
        return []
    problem, order = content.routing, order or summary
    assert isinstance(order.plan, RoutingPlan)
    driven = {
        (group.name, group.day): Lane(group.name, group.day, tuple(group.members.tolist()), index, report)
        for index, (group, report) in enumerate(
            zip(summary.groups, summary.routing_report.routes, strict=True)
        )
    }
    lanes = []
    for shown in [day] if day else range(1, problem.days + 1):
        names = [group.name for group in order.groups if group.day == shown]
        names += rerouting.idle_vehicles(problem, order.plan, shown, _IDLE_OF_A_KIND)
        lanes += [driven.get((name, shown)) or Lane(name, shown) for name in names]
    unserved = tuple(problem.stop_index[name] for name in summary.routing_report.unserved)
    skipped = summary.skipped
    return [*lanes, Lane(None, None, unserved), *[Lane(None, None, skipped, is_skipped=True)] * bool(skipped)]
