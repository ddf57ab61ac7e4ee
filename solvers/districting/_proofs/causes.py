"""Why one quantity cannot be shared out within given bounds."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers._arrays import Floats, Ints, Records
from solvers._messages import Message
from solvers.districting._bounds import widened
from solvers.districting._hanging import HangingParts
from solvers.districting._proofs.islands import island_causes
from solvers.districting._proofs.layout import Layout

_SLACK = 1.1e-9  # just beyond the checker's
_LARGEST_WHOLE = 2.0**53


@dataclass(frozen=True, eq=False)
class Proofs:
    """Whatever a proof rules out at one tolerance, it rules out at every lower one."""

    layout: Layout
    population: Floats  # or a further quantity
    hanging: HangingParts
    bounds_at: Callable[[float], Records]  # each district's, for a tolerance

    @property
    def widest_ratio(self) -> int:
        """How many times the smallest target goes into the whole population, or into the targets' sum."""
        targets = self.bounds_at(0.0)["target"]
        return math.ceil(round(float(max(targets.sum(), self.population.sum()) / targets.min()), 6))

    def cause(self, tolerance: float) -> Message | None:
        bounds = widened(self.bounds_at(tolerance), _SLACK)
        if self.layout.is_count_free:
            proofs = [self._heaviest_unit, self._held_units, self._islands, self._hanging_parts]
        else:
            proofs = [self._own_limits, self._heaviest_unit, self._totals, self._heavy_units]
            proofs += [self._held_units, self._islands, self._whole_numbers, self._hanging_parts]
        return next((cause for proof in proofs for cause in proof(bounds)), None)

    def _own_limits(self, bounds: Records) -> Iterator[Message]:
        for number in np.flatnonzero(bounds["lower"] > bounds["upper"]).tolist():
            template = "District {district} must have at least {least_size}, but may have only {most}."
            _, lower, upper = bounds[number].item()
            yield Message(
                "size-clash", template, district=self.layout.names[number], least_size=lower, most=upper
            )

    def _totals(self, bounds: Records) -> Iterator[Message]:
        total, need, room = float(self.population.sum()), bounds["lower"].clip(0).sum(), bounds["upper"].sum()
        if total > room:
            template = "The map has {total}, but the districts may have only {most} in all."
            yield Message("total-size", template, total=total, most=float(room))
        if total < need:
            template = "The map has {total}, but the districts must have at least {least_size} in all."
            yield Message("total-size", template, total=total, least_size=float(need))

    def _heaviest_unit(self, bounds: Records) -> Iterator[Message]:
        unit, upper = self._heaviest_first[0], float(bounds["upper"].max())
        if (population := float(self.population[unit])) > upper:
            template = "Unit {unit} alone has {population}, but a district may have {most}."
            yield Message(
                "too-heavy", template, unit=self.layout.ids[unit], population=population, most=upper
            )

    def _heavy_units(self, bounds: Records) -> Iterator[Message]:
        count, upper = len(bounds), float(bounds["upper"].max())
        heaviest = self.population[self._heaviest_first]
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
                ids=[self.layout.ids[unit] for unit in self._heaviest_first[: count + 1]],
                population=pair,
                most=upper,
            )

    def _held_units(self, bounds: Records) -> Iterator[Message]:
        """Those that a lock holds in a district, or that are its centre."""
        layout = self.layout
        for number, islands in layout.islands_held.items():
            name, population = layout.names[number], float(self._held_population[number])
            upper = float(bounds["upper"][number])
            if layout.is_locked[number]:
                yield from _of_locked_district(name, len(islands), population, bounds[number].item())
            elif len(islands) > 1:
                template = "The locked units of district {district} cannot be joined. Unlock some."
                yield Message("impossible-lock", template, district=name)
            elif population > upper and not layout.pinned[layout.held == number].any():
                template = (
                    "The centre of {district}, unit {unit}, alone has {population}, but it may have {most}."
                )
                unit = layout.ids_of(layout.held == number)[0]
                yield Message(
                    "too-heavy", template, district=name, unit=unit, population=population, most=upper
                )
            elif population > upper:
                template = "The locked units of {district} have {population}, but it may have {most}."
                yield Message("impossible-lock", template, district=name, population=population, most=upper)

    def _islands(self, bounds: Records) -> Iterator[Message]:
        return island_causes(self.layout, *self._island_totals, bounds)

    def _hanging_parts(self, bounds: Records) -> Iterator[Message]:
        layout = self.layout
        hosts = self.hanging.host_of(float(bounds["lower"].min()), layout.allow_enclaves)
        together = np.bincount(hosts, self.population, len(hosts))
        upper = np.append(bounds["upper"], bounds["upper"].max())[layout.held]
        host = int(np.argmax(together - upper))
        if together[host] > upper[host]:
            yield Message(
                "too-heavy",
                "Unit {unit} must share a district with {ids}, which it encloses or cuts off. "
                "Together they have {population}, but a district may have {most}.",
                unit=layout.ids[host],
                ids=[layout.ids[unit] for unit in np.flatnonzero(hosts == host) if unit != host],
                population=float(together[host]),
                most=float(upper[host]),
            )

    def _whole_numbers(self, bounds: Records) -> Iterator[Message]:
        step = self._population_step
        if not step:
            return
        total = float(self.population.sum())
        fewest_steps, most_steps = np.ceil(bounds["lower"].clip(0) / step), np.floor(bounds["upper"] / step)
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
    def _island_totals(self) -> tuple[Floats, Floats]:
        is_open, island_of = ~self.layout.sealed, self.layout.island_of
        people = np.bincount(island_of, self.population * is_open)
        return people.astype(np.float64), np.bincount(island_of, is_open).astype(np.float64)

    @cached_property
    def _held_population(self) -> Floats:
        return np.bincount(self.layout.held + 1, self.population, len(self.layout.names) + 1)[1:].astype(
            float
        )


def _of_locked_district(
    name: str, pieces: int, population: float, bounds: tuple[float, float, float]
) -> Iterator[Message]:
    target, lower, upper = bounds
    if pieces != 1:
        template = "The locked district {district} is in {pieces} pieces, not one. Unlock it."
        yield Message("impossible-lock", template, district=name, pieces=pieces)
    elif not lower <= population <= upper:
        template = "The locked district {district} has {population}, but must have at least {limit}."
        if population > upper:
            template = "The locked district {district} has {population}, but may have at most {limit}."
        figures = {"limit": min(max(population, lower), upper), "deviation": 100 * (population / target - 1)}
        yield Message("impossible-lock", template, district=name, population=population, **figures)
