"""Quick proofs that a problem has no valid plan. None of them ever refuses a problem that has one."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records
from solvers._messages import Message
from solvers.districting._bounds import POPULATION, DistrictBounds, widened
from solvers.districting._graph import UnitGraph
from solvers.districting._hanging import HangingParts

_SLACK = 1.1e-9  # just beyond the checker's
_LARGEST_WHOLE = 2.0**53
_CAUSES_IN_THE_REST = ("disconnected", "unequal-rest")  # of the map, once the locked districts are taken out


def impossibility(proofs: "Proofs", tolerance: float) -> Message | None:
    """The cause, and the least tolerance that none of the proofs rules out."""
    cause = proofs.cause(tolerance)
    if cause is None:
        return None
    widest = 100.0 * proofs.widest_ratio  # at which any population is allowed
    if lasting := proofs.cause(widest):
        return lasting
    template = "{cause} No tolerance below {least:g}% can work: raise it, or ask for other districts."
    if cause.kind == "impossible-lock" or (proofs.locked_districts and cause.kind in _CAUSES_IN_THE_REST):
        template = "{cause} No tolerance below {least:g}% can work with these locks: raise it, or unlock."
    least = _least_tolerance(proofs, tolerance, widest)
    return Message(cause.kind, template, **{**cause.values, "cause": cause, "least": least})


def _least_tolerance(proofs: "Proofs", refused: float, allowed: float) -> float:
    """Found by halving, and rounded up to hundredths, or to two digits where it is smaller than that."""
    while allowed - refused > 1e-7 * min(1.0, allowed):
        middle = (refused + allowed) / 2
        refused, allowed = (middle, allowed) if proofs.cause(middle) else (refused, middle)
    digits = max(2, 1 - math.floor(math.log10(allowed)))
    least = round(allowed, digits)
    return round(least + 10.0**-digits, digits) if proofs.cause(least) else least


@dataclass(frozen=True, eq=False, kw_only=True)
class Proofs:
    """Whatever a proof rules out at one tolerance, it rules out at every lower one."""

    ids: tuple[str, ...]
    population: Floats
    graph: UnitGraph
    hanging: HangingParts
    allow_enclaves: bool
    names: tuple[str, ...]  # of the districts
    bounds_at: Callable[[float], DistrictBounds]  # for a tolerance
    start: Ints  # the district of each unit, or -1
    pinned: Bools
    sealed: Bools
    locked_districts: frozenset[str]

    @property
    def widest_ratio(self) -> int:
        """How many times the smallest target goes into the whole population."""
        targets = self.bounds_at(0.0)["target"][:, POPULATION]
        return math.ceil(round(float(targets.sum() / targets.min()), 6))

    def cause(self, tolerance: float) -> Message | None:
        bounds = widened(self.bounds_at(tolerance), _SLACK)[:, POPULATION]
        proofs = (self._heavy_units, self._locks, self._islands, self._whole_numbers, self._hanging_parts)
        return next((cause for proof in proofs for cause in proof(bounds)), None)

    def _heavy_units(self, bounds: Records) -> Iterator[Message]:
        count, upper = len(bounds), float(bounds["upper"].max())
        heaviest = self.population[self._heaviest_first]
        if heaviest[0] > upper:
            template = "Unit {unit} alone has {population}, but a district may have {most}."
            unit = self.ids[self._heaviest_first[0]]
            yield Message("too-heavy", template, unit=unit, population=float(heaviest[0]), most=upper)
        if np.count_nonzero(heaviest) < np.count_nonzero(bounds["lower"] > 0):
            template = (
                "Only {units} {units:unit has|units have} any population, "
                "which is too few for {districts} districts."
            )
            yield Message("too-few-units", template, units=int(np.count_nonzero(heaviest)), districts=count)
        if len(heaviest) > count and (pair := float(heaviest[count - 1] + heaviest[count])) > upper:
            yield Message(
                "too-heavy",
                "Two of the units {ids} must share a district. That makes at least {population}, "
                "but a district may have {most}.",
                ids=[self.ids[unit] for unit in self._heaviest_first[: count + 1]],
                population=pair,
                most=upper,
            )

    def _locks(self, bounds: Records) -> Iterator[Message]:
        for number, population, pieces in self._pinned_districts:
            name, (target, lower, upper) = self.names[number], bounds[number].item()
            if name not in self.locked_districts:
                if pieces > 1:
                    template = "The locked units of district {district} cannot be joined. Unlock some."
                    yield Message("impossible-lock", template, district=name)
                if population > upper:
                    template = "The locked units of {district} have {population}, but it may have {most}."
                    yield Message(
                        "impossible-lock", template, district=name, population=population, most=upper
                    )
            elif pieces != 1:
                template = "The locked district {district} is in {pieces} pieces, not one. Unlock it."
                yield Message("impossible-lock", template, district=name, pieces=pieces)
            elif not lower <= population <= upper:
                template = "The locked district {district} is {deviation:+.2f}% from the ideal."
                deviation = 100 * (population / target - 1)
                yield Message("impossible-lock", template, district=name, deviation=deviation)

    def _islands(self, bounds: Records) -> Iterator[Message]:
        """Each piece of the map, apart from the locked districts, must hold a whole number of districts."""
        people, sizes = self._island_totals
        wanted = len(bounds) - len(self.locked_districts)
        lower, upper = bounds["lower"].min(), bounds["upper"].max()
        fewest = np.maximum(np.ceil(people / upper), sizes > 0)
        greatest = np.minimum(sizes, people // lower) if lower > 0 else sizes
        if np.count_nonzero(sizes) > wanted:
            yield Message(
                "disconnected",
                "What is left to draw is in {pieces} {pieces:piece|separate pieces}, "
                "with {districts} {districts:district|districts} for {pieces:it|them}. "
                "Link the pieces, unlock districts or ask for more.",
                pieces=int(np.count_nonzero(sizes)),
                districts=wanted,
            )
        if np.count_nonzero(sizes) > 1 and (fewest > greatest).any():
            island = int(np.argmax(fewest > greatest))
            yield Message(
                "disconnected",
                "The {ids:unit|units} {ids} {ids:is|are} cut off from the rest, "
                "and a population of {population} makes no whole number of districts.",
                ids=[self.ids[unit] for unit in np.flatnonzero(self._island_of == island)],
                population=float(people[island]),
            )
        if not fewest.sum() <= wanted <= greatest.sum():
            template = (
                "The {units} {units:unit|units} left to draw, with {population}, "
                "cannot make {districts} {districts:district|districts}."
            )
            units, population = int(sizes.sum()), float(people.sum())
            yield Message("unequal-rest", template, units=units, population=population, districts=wanted)

    def _hanging_parts(self, bounds: Records) -> Iterator[Message]:
        lower, upper = float(bounds["lower"].min()), float(bounds["upper"].max())
        hosts = self.hanging.host_of(lower, self.allow_enclaves)
        together = np.bincount(hosts, self.population)
        host = int(np.argmax(together))
        if together[host] > upper:
            yield Message(
                "too-heavy",
                "Unit {unit} must share a district with {ids}, which it encloses or cuts off. "
                "Together they have {population}, but a district may have {most}.",
                unit=self.ids[host],
                ids=[self.ids[unit] for unit in np.flatnonzero(hosts == host) if unit != host],
                population=float(together[host]),
                most=upper,
            )

    def _whole_numbers(self, bounds: Records) -> Iterator[Message]:
        step = self._population_step
        if not step:
            return
        total = float(self.population.sum())
        fewest_steps, most_steps = np.ceil(bounds["lower"] / step), np.floor(bounds["upper"] / step)
        if (fewest_steps > most_steps).any() or not fewest_steps.sum() <= total / step <= most_steps.sum():
            yield Message(
                "indivisible",
                "Populations come in whole steps of {step}, so {total} cannot be shared "
                "among {districts} districts so evenly.",
                step=step,
                total=total,
                districts=len(bounds),
            )

    @cached_property
    def _heaviest_first(self) -> Ints:
        return np.argsort(-self.population, kind="stable")

    @cached_property
    def _population_step(self) -> int:
        """The greatest common divisor of the populations, or 0 if they are not whole numbers."""
        population = self.population
        if (population % 1).any() or population.sum() > _LARGEST_WHOLE:
            return 0
        return int(np.gcd.reduce(population.astype(np.int64)))

    @cached_property
    def _island_of(self) -> Ints:
        """The pieces into which water and the borders of locked districts cut the map."""
        return self.graph.pieces(np.where(self.sealed, self.start, -1))

    @cached_property
    def _island_totals(self) -> tuple[Floats, Floats]:
        is_open = ~self.sealed
        people = np.bincount(self._island_of, self.population * is_open)
        return people.astype(np.float64), np.bincount(self._island_of, is_open).astype(np.float64)

    @cached_property
    def _pinned_districts(self) -> list[tuple[int, float, int]]:
        """Each district with a lock, its pinned population, and the islands that this is on."""
        found = []
        locked = {self.names.index(name) for name in self.locked_districts}
        for number in sorted(locked | set(self.start[self.pinned].tolist())):
            pinned = self.pinned & (self.start == number)
            islands = len(np.unique(self._island_of[pinned]))
            found.append((number, float(self.population[pinned].sum()), islands))
        return found
