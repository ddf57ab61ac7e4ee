"""Time segments (Vidal and others). Each node has the one before it and the one after it.

A segment sums up consecutive visits in three numbers: their minutes of driving and service, their earliest
finish, and their latest start. Two segments are concatenated in constant time. There is no time warp: a
segment that cannot be on time finishes at infinity.
"""

import math
from typing import Any

from solvers.routing._auto.model.legs import drive
from solvers.routing._auto.model.routine import inline_routine, routine
from solvers.routing._auto.model.state import Search

TimeSegment = tuple[float, float, float]

# Two columns of `Search.segments`: the earliest that the node can be left, and the latest that it is reached.
EARLIEST_FINISH, LATEST_START = 1, 5
# Stands for any segment of a problem without times.
UNTIMED = (0.0, -math.inf, math.inf)


@inline_routine
def concatenate(first: TimeSegment, minutes: float, second: TimeSegment) -> TimeSegment:
    """One segment, a drive, and another."""
    busy = first[0] + minutes + second[0]
    arrival = first[1] + minutes
    if arrival > second[2]:
        return busy, math.inf, -math.inf
    return busy, max(arrival + second[0], second[1]), min(first[2], second[2] - minutes - first[0])


@inline_routine
def is_on_time(segment: TimeSegment) -> bool:
    return segment[1] < math.inf


@inline_routine
def duration_of(segment: TimeSegment) -> float:
    """The shortest that it can take, leaving as late as helps; infinity if it is late."""
    return max(segment[0], segment[1] - segment[2]) if is_on_time(segment) else math.inf


@inline_routine
def visit_segment(site: Any) -> TimeSegment:
    return site.service, site.open + site.service, site.close


@inline_routine
def segment_until(search: Search, node: int) -> TimeSegment:
    return search.segments[node, 0], search.segments[node, 1], search.segments[node, 2]


@inline_routine
def segment_from(search: Search, node: int) -> TimeSegment:
    return search.segments[node, 3], search.segments[node, 4], search.segments[node, 5]


@inline_routine
def drive_from(search: Search, node: int, vehicle_type: Any) -> float:
    nodes = search.work.nodes
    here = nodes[node]
    return drive(search.model.legs, here.site, nodes[here.next].site, here.leg, vehicle_type)


@routine
def update_segments(search: Search, route: Any) -> None:
    segments, nodes = search.segments, search.work.nodes
    vehicle_type = search.model.vehicle_types[route.vehicle_type]
    head, tail = route.head, route.head + 1
    segments[head, 0], segments[head, 1], segments[head, 2] = 0.0, vehicle_type.leave, math.inf
    segments[tail, 3], segments[tail, 4], segments[tail, 5] = 0.0, -math.inf, vehicle_type.finish
    propagate_segments(search, route, nodes[head].next, nodes[tail].previous, False)


@routine
def propagate_segments(search: Search, route: Any, first: int, last: int, lazily: bool) -> None:
    """Update the segments from `first` on and from `last` back. `lazily` stops where times stay the same."""
    segments, nodes, sites = search.segments, search.work.nodes, search.model.sites
    vehicle_type, head, tail = search.model.vehicle_types[route.vehicle_type], route.head, route.head + 1
    node, segment = first, segment_until(search, nodes[first].previous)
    while node != tail:
        here = nodes[node]
        minutes = drive_from(search, here.previous, vehicle_type)
        segment = concatenate(segment, minutes, visit_segment(sites[here.site]))
        if lazily and segment[1] == segments[node, EARLIEST_FINISH] and node != first:
            break
        segments[node, 0], segments[node, 1], segments[node, 2] = segment
        node = here.next
    node, segment = last, segment_from(search, nodes[last].next)
    while node != head:
        here = nodes[node]
        segment = concatenate(
            visit_segment(sites[here.site]), drive_from(search, node, vehicle_type), segment
        )
        if lazily and segment[2] == segments[node, LATEST_START] and node != last:
            break
        segments[node, 3], segments[node, 4], segments[node, 5] = segment
        node = here.previous


@routine
def route_duration(search: Search, route: Any) -> float:
    """With the break at its best position; infinity if the route cannot be on time."""
    nodes, tail = search.work.nodes, route.head + 1
    vehicle_type = search.model.vehicle_types[route.vehicle_type]
    last = nodes[tail].previous
    minutes = drive_from(search, last, vehicle_type)
    whole = concatenate(segment_until(search, last), minutes, segment_from(search, tail))
    without_break = duration_of(whole)
    if vehicle_type.break_count == 0 or without_break == math.inf:
        return without_break
    break_end, latest = vehicle_type.break_open + vehicle_type.break_minutes, vehicle_type.break_latest
    done_before = concatenate(whole, 0.0, (0.0, -math.inf, latest))
    begun_after = concatenate((0.0, break_end, math.inf), 0.0, whole)
    shortest = min(duration_of(done_before), duration_of(begun_after))
    shortest = shortest if shortest <= vehicle_type.break_after else math.inf
    pause = (vehicle_type.break_minutes, break_end, latest)
    node = route.head
    while node != tail and shortest > without_break and search.segments[node, EARLIEST_FINISH] <= latest:
        following, minutes = nodes[node].next, drive_from(search, node, vehicle_type)
        before, after = segment_until(search, node), segment_from(search, following)
        if node != route.head:
            after_service = concatenate(concatenate(before, 0.0, pause), minutes, after)
            shortest = min(shortest, duration_of(after_service))
        if following != tail:
            on_arrival = concatenate(concatenate(before, minutes, pause), 0.0, after)
            shortest = min(shortest, duration_of(on_arrival))
        node = following
    return shortest
