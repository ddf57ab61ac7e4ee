"""Which districts are drawn on which piece of a map that is in several."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records

_NOISES = (0.0, 0.0, 0.1, 1.0)  # shares of the population: wide bounds allow many ways to share the districts


class Drawn(NamedTuple):
    """What there is of each district so far."""

    island: Ints  # or -1
    population: Floats
    is_held: Bools  # by a lock or a centre


def islands_for(
    bounds: Records, people: Floats, units: Floats, drawn: Drawn, rng: np.random.Generator
) -> Ints:
    """An island for each district. `people` and `units` are each island's, and `bounds` each district's.

    Missing districts go, the largest first, where most people still lack one. Then any that are not held move
    on, the lightest first, for as long as the islands' populations call for that.
    """
    chosen, noise = drawn.island.copy(), rng.choice(_NOISES) * people.sum()
    for district in np.argsort(-bounds["target"], kind="stable"):
        if chosen[district] < 0:
            unserved = people - np.bincount(chosen + 1, bounds["target"], len(people) + 1)[1:]
            chosen[district] = np.argmax(np.where(units > 0, rng.normal(unserved, noise), -np.inf))
    sharing, loose = _Sharing(bounds, people, units, chosen), np.flatnonzero(~drawn.is_held)
    loose = loose[np.argsort(drawn.population[loose], kind="stable")]
    while len(loose) and (sharing.move_one(loose) or sharing.exchange_two(loose)):
        pass
    return chosen


class _Sharing:
    """Changes `chosen` for as long as that brings the islands nearer to what their districts may hold."""

    def __init__(self, bounds: Records, people: Floats, units: Floats, chosen: Ints) -> None:
        self._people, self._units, self._chosen = people, units, chosen
        self._total = float(people.sum())
        lower, upper = bounds["lower"].clip(0, self._total), bounds["upper"].clip(0, self._total)
        self._rows = np.column_stack([np.ones(len(bounds)), lower, upper])

    def move_one(self, loose: Ints) -> bool:
        sums, every, at = self._sums(), np.arange(len(self._people)), self._chosen[loose]
        now, rows = self._misfit(every, sums), self._rows[loose]
        gains = (now[at] - self._misfit(at, sums[at] - rows))[:, None]
        gains = gains + now - self._misfit(every, sums + rows[:, None])
        if best := self._best(np.where(at[:, None] == every, 0, gains)):
            self._chosen[loose[best[0]]] = best[1]
        return bool(best)

    def exchange_two(self, loose: Ints) -> bool:
        # One district stands for all with its bounds and island.
        loose = loose[np.unique(np.c_[self._rows[loose], self._chosen[loose]], axis=0, return_index=True)[1]]
        at, rows = self._chosen[loose], self._rows[loose]
        sums = self._sums()[at]
        halves = self._misfit(at, sums)[:, None] - self._misfit(at[:, None], (sums - rows)[:, None] + rows)
        if best := self._best(np.where(at[:, None] == at, 0, halves + halves.T)):
            self._chosen[loose[list(best)]] = at[list(best[::-1])]
        return bool(best)

    def _sums(self) -> Floats:
        """For each island: its districts' number, and their lower and upper bounds."""
        sums = np.zeros((len(self._people), 3))
        np.add.at(sums, self._chosen, self._rows)
        return sums

    def _misfit(self, islands: Ints, sums: Floats) -> Floats:
        """People beyond the bounds. It is worse still to have no district, or too few units."""
        count, people, units = sums[..., 0], self._people[islands], self._units[islands]
        beyond = np.maximum(0, np.maximum(sums[..., 1] - people, people - sums[..., 2]))
        unfit = np.maximum(0, count - units) + ((count == 0) & (units > 0))
        return np.asarray(beyond + 4 * self._total * unfit)

    def _best(self, gains: Floats) -> tuple[int, int] | None:
        row, column = np.unravel_index(np.argmax(gains), gains.shape)
        return (int(row), int(column)) if gains[row, column] > 1e-9 * self._total else None
