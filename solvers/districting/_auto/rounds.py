"""A round: choose a region for each thread, say how to redraw it, and take what is good enough."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Bools, Ints
from solvers.districting._auto.adopting import adopt
from solvers.districting._auto.annealing import TRIALS_PER_ITERATION
from solvers.districting._auto.homing import send_empty_units_home
from solvers.districting._auto.parameters import (
    for_whole_areas,
    on_log_scale,
    random_parameters,
    shaking_parameters,
)
from solvers.districting._auto.redrawing import Redrawing, random_plan
from solvers.districting._auto.regions import Region, cut_out, grow_region, neighbouring_districts, renumbered
from solvers.districting._search.building import contiguity_faults
from solvers.districting._search.graph import FREE, SEALED
from solvers.districting._search.pricing import typical_move
from solvers.districting._search.ranking import keep
from solvers.districting._search.setting_up import Reduced

_NEAR_REACH, _FAR_REACH = 5, 12  # the most districts in a region, when pushed least and most
_LENIENCY = 2.0  # typical moves by which the plan may get worse, on average, when pushed most
_MOST_UNITS_AT_ONCE = 500_000  # an attempt takes about a kilobyte for each
_PASSES = 30  # how often a run means to redraw each district
_FEWEST_SWEEPS, _MOST_SWEEPS, _FEWEST_ITERATIONS = 100, 3000, 3
_SWEEPS_PER_UNIT = 30  # of a district: with few units, many quick attempts beat a few slow ones
_AFRESH = 0.5  # the chance that a region is drawn from nothing
_FROM_HOME = 0.7  # the chance that, for least change and with a valid plan, that means from the start
# After so many rounds of least change with no valid plan, this share of the rounds shakes a few districts.
_FAILURES_BEFORE_SHAKING, _SHAKING = 2, 0.7
_FAILURES_BEFORE_LEAVING = 200  # and after so many, any valid plan is looked for


class Push(NamedTuple):
    """How hard the controller pushes away from the present plan. Each is from 0 to 1."""

    leniency: float
    reach: float


class Attempt(NamedTuple):
    region: Region
    redrawing: Redrawing
    allowance: float  # by how much the plan may get worse


class Rounds:
    """Holds the plan, which each round may change."""

    def __init__(self, reduced: Reduced, seed: int, threads: int, has_begun: bool = False) -> None:
        self._graph = graph = reduced.graph
        self._rng = np.random.default_rng(seed)
        self._threads = threads
        self._has_start = bool((reduced.start[graph.units["lock"] == FREE] >= 0).any())
        self._is_least_change = bool(graph.terms[0]["counts_moved"])
        self._carves = bool(graph.terms[0]["areas"]) and not self._is_least_change
        self._has_begun = has_begun  # with the first round, which is of the whole map
        self._failures = 0  # rounds that have ended with no valid plan
        self.plan = random_plan(graph, reduced.start, self._rng)
        self.plan.totals["contiguity_faults"] = contiguity_faults(graph, self.plan.district_of)
        keep(graph, self.plan)
        sealed = reduced.start[graph.units["lock"] == SEALED]
        self._open = ~np.isin(np.arange(len(self.plan.districts)), sealed)
        is_valid_start = self.is_valid and np.array_equal(self.plan.district_of, reduced.start)
        self._needs_no_change = is_valid_start and self._is_least_change

    @property
    def is_settled(self) -> bool:
        """Whether there is nothing to gain: no border can move, or the least change is none."""
        is_frozen = self.plan.totals[0]["cut_edges"] == 0 and self.plan.totals[0]["contiguity_faults"] == 0
        return bool(self._open.sum() < 2 or is_frozen or self._needs_no_change)

    def begin(self, iteration: int, whole_run: float, push: Push) -> list[Attempt]:
        """Attempts of equal length, in a run of `whole_run` iterations. Regions are apart, or the same."""
        shakes = self._is_stuck_near_home and self._rng.random() < _SHAKING
        regions = self._regions(self._region_size(push.reach, shakes) if self._has_begun else len(self._open))
        iterations = self._length(regions[0], iteration, whole_run)
        share_left = max(0.0, 1 - iteration / whole_run)
        leniency = _LENIENCY * push.leniency**2 * share_left * typical_move(self._graph, self.plan)[0]
        attempts = []
        for turn, region in enumerate(regions):
            if shakes:
                parameters = shaking_parameters(region, iterations)
            else:
                afresh = self._rng.random() < _AFRESH if self._has_begun else not self._has_start
                parameters = random_parameters(region, afresh, self._stays_near_home(), iterations, self._rng)
            if self._carves:
                parameters = for_whole_areas(parameters, self.is_valid, self._rng)
            seed = int(self._rng.integers(2**62))
            redrawing = Redrawing(region.graph, region.district_of, parameters, seed)
            is_repeat = turn > 0 and region is regions[0]
            attempts.append(Attempt(region, redrawing, 0.0 if is_repeat else self._rng.exponential(leniency)))
        return attempts

    def end(self, attempts: list[Attempt]) -> bool:
        """Tells whether the round has found a new best plan."""
        found_best, self._has_begun = False, True
        for region, redrawing, allowance in attempts:
            district_of, added_faults = redrawing.result(), 0
            # With least change the numbers were part of the search.
            if redrawing.parameters.afresh and not self._is_least_change:
                district_of = renumbered(region, district_of)
            if redrawing.parameters.afresh or self.plan.totals[0]["contiguity_faults"]:
                added_faults = contiguity_faults(region.graph, district_of)
            if self.plan.totals[0]["contiguity_faults"]:
                present = np.searchsorted(region.districts, self.plan.district_of[region.units])
                added_faults -= contiguity_faults(region.graph, present)
            districts = region.districts[district_of]
            found_best |= adopt(self._graph, self.plan, region.units, districts, added_faults, allowance)
        if self._is_least_change:
            found_best |= send_empty_units_home(self._graph, self.plan)
        self._failures += not self.is_valid
        return found_best

    @property
    def is_valid(self) -> bool:
        return bool(self.plan.best_rank[0]["faults"] == 0)

    @property
    def _is_stuck_near_home(self) -> bool:
        is_stuck = not self.is_valid and self._failures >= _FAILURES_BEFORE_SHAKING
        return is_stuck and self._is_least_change

    def _stays_near_home(self) -> bool:
        """A valid plan far from the start beats any invalid one near it, and seldom finds the way back."""
        is_too_soon = not self.is_valid and self._failures < _FAILURES_BEFORE_LEAVING
        return is_too_soon or self._rng.random() < _FROM_HOME

    def _length(self, region: Region, iteration: int, whole_run: float) -> int:
        """Iterations for a region. The first round is quick; after it, longer runs anneal more slowly."""
        sweep = 2 * max(1, self.plan.totals[0]["cut_edges"]) / TRIALS_PER_ITERATION
        useful = min(_MOST_SWEEPS, _SWEEPS_PER_UNIT * len(region.units) / len(region.districts))
        sweeps = max(min(whole_run / (sweep * _PASSES), useful) if self._has_begun else 0, _FEWEST_SWEEPS)
        fitting = min(2 * region.cut_edges * sweeps / TRIALS_PER_ITERATION, whole_run - iteration)
        # Cutting a region out takes a pass over the whole graph, which too short a round would not repay.
        return max(int(fitting), _FEWEST_ITERATIONS, len(self._graph.units) // TRIALS_PER_ITERATION)

    def _region_size(self, reach: float, shakes: bool) -> int:
        """A few districts; more, the longer the plan stays invalid. Least change may need to involve all."""
        if shakes:
            return round(on_log_scale(self._rng, 2, _NEAR_REACH + self._failures / 4))
        largest = _NEAR_REACH * (_FAR_REACH / _NEAR_REACH) ** reach
        if not self.is_valid:
            largest = _FAR_REACH + self._failures
        if self._is_least_change:
            largest = max(largest, 2 * len(self._open))
        return round(on_log_scale(self._rng, 2, largest))

    def _regions(self, size: int) -> list[Region]:
        if size >= self._open.sum():
            return self._with_repeats([cut_out(self._graph, self.plan, np.ones_like(self._open))])
        contacts = neighbouring_districts(self._graph, self.plan)
        available = self._open.copy()
        regions: list[Region] = []
        while len(regions) < self._threads and available.any():
            chosen = grow_region(contacts, self._first_district(available), size, available, self._rng)
            if regions and 2 * chosen.sum() <= size:
                break
            available &= ~chosen
            regions.append(cut_out(self._graph, self.plan, self._with_locked_neighbours(chosen, contacts)))
        return self._with_repeats(regions)

    def _with_repeats(self, regions: list[Region]) -> list[Region]:
        """Spare threads redraw the first region with other seeds, as far as memory allows."""
        room = (_MOST_UNITS_AT_ONCE - sum(len(region.units) for region in regions)) // len(regions[0].units)
        return regions + regions[:1] * min(self._threads - len(regions), room)

    def _first_district(self, available: Bools) -> int:
        """One that breaks a rule, if there is one."""
        districts = self.plan.districts
        is_outside = (districts["excess"] > 0) | (self.plan.further["excess"] > 0).any(axis=1)
        faulty = available & (is_outside | (districts["is_enclave"] > 0))
        prefers_faulty = faulty.any() and self._rng.random() < 0.8
        return int(self._rng.choice(np.flatnonzero(faulty if prefers_faulty else available)))

    def _with_locked_neighbours(self, chosen: Bools, contacts: Ints) -> Bools:
        """These cannot change, but the redrawing must see that it makes no enclave of them."""
        widened = chosen.copy()
        widened[contacts[1][chosen[contacts[0]] & ~self._open[contacts[1]]]] = True
        return widened
