"""The questions that the search asks about time. The operators read no windows themselves."""

import math
from typing import Any

from solvers.routing._auto.evaluation.time_segments import (
    EARLIEST_FINISH,
    LATEST_START,
    TimeSegment,
    concatenate,
    drive_from,
    duration_of,
    is_on_time,
    segment_from,
    segment_until,
    visit_segment,
)
from solvers.routing._auto.model.legs import distance, distance_to, drive
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import Search


@inline_routine
def minutes_between(search: Search, route: Any, origin: int, destination: int) -> float:
    legs, vehicle_type = search.model.legs, search.model.vehicle_types[route.vehicle_type]
    return drive(legs, origin, destination, distance(legs, origin, destination), vehicle_type)


@inline_routine
def extended(search: Search, route: Any, segment: TimeSegment, origin: int, site: int) -> TimeSegment:
    """A segment that ends at `origin`, and then the drive to the site and the visit there."""
    minutes = minutes_between(search, route, origin, site)
    return concatenate(segment, minutes, visit_segment(search.model.sites[site]))


@inline_routine
def segment_through(
    search: Search, route: Any, before: TimeSegment, origin: int, site: int, following: int
) -> TimeSegment:
    """The whole route, if it goes from `origin` to the site and then on from the node `following`."""
    onward = minutes_between(search, route, site, search.work.nodes[following].site)
    return concatenate(extended(search, route, before, origin, site), onward, segment_from(search, following))


@inline_routine
def duration_with(search: Search, route: Any, site: int, predecessor: int) -> float:
    here, before = search.work.nodes[predecessor], segment_until(search, predecessor)
    return duration_of(segment_through(search, route, before, here.site, site, here.next))


@inline_routine
def is_late_with(search: Search, route: Any, job: int, predecessor: int) -> bool:
    """Whether the stop, put after the node, or any stop that follows it would be late."""
    legs, here, site = search.model.legs, search.work.nodes[predecessor], search.model.sites[job]
    vehicle_type = search.model.vehicle_types[route.vehicle_type]
    there = drive(legs, here.site, job, distance_to(legs, job, here.site), vehicle_type)
    arrival = search.segments[predecessor, EARLIEST_FINISH] + there
    onward = minutes_between(search, route, job, search.work.nodes[here.next].site)
    next_arrival = max(arrival, site.open) + site.service + onward
    return bool((arrival > site.close) | (next_arrival > search.segments[here.next, LATEST_START]))


@inline_routine
def arrives_in_time(segment: TimeSegment, minutes: float, site: Any) -> bool:
    """Whether the site is still open after the segment and a drive."""
    return bool(segment[1] + minutes <= site.close)


@inline_routine
def earliest_predecessor(search: Search, route: Any, site: Any) -> int:
    """The last of the nodes that must be served before a visit to the site can be over."""
    nodes, node = search.work.nodes, route.head
    done = -math.inf if route.infeasible else site.open + site.service
    while node != route.head + 1 and search.segments[nodes[node].next, LATEST_START] < done:
        node = nodes[node].next
    return int(node)


@inline_routine
def window_key(site: Any, narrow_first: bool, early_first: bool) -> float:
    """Sorts stops by their windows: narrow ones first, or else early ones, or else late ones."""
    return float(site.close - site.open if narrow_first else site.open if early_first else -site.close)


@inline_routine
def duration_without_waiting(route: Any, vehicle_type: Any, distance: float) -> float:
    return float(distance * vehicle_type.pace + route.service)


@inline_routine
def overtime(search: Search, vehicle_type: Any, duration: float) -> float:
    return float(max(0.0, duration - vehicle_type.max_duration) * search.model.minute_weight)


@inline_routine
def is_ready_too_late(search: Search, route: Any, job: int, predecessor: int) -> bool:
    """Whether waiting for the job's goods would make the trip late."""
    ready, here = search.model.rules.terms[job].ready, search.work.nodes[predecessor]
    if ready <= 0:
        return False
    if ready > search.trip_times[predecessor, 0]:
        return True
    since_loading = (0.0, ready + search.trip_times[predecessor, 1], math.inf)
    return not is_on_time(segment_through(search, route, since_loading, here.site, job, here.next))


@routine
def may_be_on_time_with_reload(
    search: Search, route: Any, predecessor: int, depot: int, is_first: bool
) -> bool:
    """With a reload after the node, which comes before the job's first stop or after it."""
    model, here, job = search.model, search.work.nodes[predecessor], search.job_stops[0]
    ready, before = model.rules.terms[job].ready, segment_until(search, predecessor)
    if is_first:
        busy, loaded, latest = extended(search, route, before, here.site, depot)
        before = (busy, max(loaded, ready + model.sites[depot].service), latest)
        return is_on_time(segment_through(search, route, before, depot, job, here.next))
    if predecessor == route.head:  # the goods that it waited for move to the next trip
        before = (0.0, max(ready, model.vehicle_types[route.vehicle_type].leave), math.inf)
    served = extended(search, route, before, here.site, job)
    return is_on_time(segment_through(search, route, served, job, depot, here.next))


@routine
def waiting_for_service(search: Search, route: Any) -> float:
    """Roughly how long all its stops wait together: since the start of the day, or else until the end."""
    model, nodes = search.model, search.work.nodes
    vehicle_type = model.vehicle_types[route.vehicle_type]
    node, now, total = route.head, vehicle_type.leave, 0.0
    while route.size > 0 and node != route.head + 1:
        now += drive_from(search, node, vehicle_type)
        node = nodes[node].next
        site = model.sites[nodes[node].site]
        now = max(now, site.open)
        total += now if nodes[node].site < model.stop_count else 0.0
        now += site.service
    return float((route.size - route.reloads) * now - total if model.backwards else total)
