"""The best centre of a district, for the objectives that measure from one."""

import numpy as np

from solvers._compile import inline_kernel, kernel
from solvers.districting._search.graph import DISPERSION, NO_SPREAD, SearchGraph
from solvers.districting._search.partition import Partition, set_centre, spread_between


@kernel
def recentre(graph: SearchGraph, plan: Partition, number: int) -> None:
    """Find the exact best centre, trying only a few members.

    The spread is convex in the centre's position, so its slope at one member bounds every other from below.
    """
    district = plan.districts[number]
    if graph.terms[0].spread == NO_SPREAD or district.size == 0 or district.has_site:
        return
    size, unit = 0, district.first_member
    while unit >= 0:
        plan.queue[size], plan.notes[unit].lower_bound = unit, 0.0
        size, unit = size + 1, plan.notes[unit].next
    least = np.inf
    trial = district.centre if plan.district_of[district.centre] == number else district.first_member
    while plan.notes[trial].lower_bound < least:
        spread, following = _try_centre(graph, plan, size, trial)
        if spread < least:
            least = spread
            set_centre(graph, district, trial)
        trial = following
    plan.totals[0].objective += least - district.spread
    district.spread = least


@kernel
def recentre_all(graph: SearchGraph, plan: Partition) -> None:
    for number in range(len(plan.districts)):
        recentre(graph, plan, number)


@inline_kernel
def _try_centre(graph: SearchGraph, plan: Partition, size: int, trial: int) -> tuple[float, int]:
    """The spread of the queued members about one of them, and the member whose lower bound is then lowest."""
    terms, centre = graph.terms[0], graph.units[trial]
    spread = slope_x = slope_y = slope_z = 0.0
    power = 1.0 if terms.spread == DISPERSION else 2.0
    for index in range(size):
        unit = graph.units[plan.queue[index]]
        part = spread_between(terms, unit, centre)
        if part > 0:
            x, y, z = centre.x - unit.x, centre.y - unit.y, centre.z - unit.z
            pull = power * part / (x * x + y * y + z * z)
            spread += part
            slope_x, slope_y, slope_z = slope_x + pull * x, slope_y + pull * y, slope_z + pull * z
    plan.notes[trial].lower_bound = np.inf
    lowest = trial
    for index in range(size):
        member = plan.queue[index]
        unit, note = graph.units[member], plan.notes[member]
        rise = slope_x * (unit.x - centre.x) + slope_y * (unit.y - centre.y) + slope_z * (unit.z - centre.z)
        note.lower_bound = max(note.lower_bound, spread + rise)
        if note.lower_bound < plan.notes[lowest].lower_bound:
            lowest = member
    return spread, lowest
