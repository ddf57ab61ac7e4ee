"""As few districts as can be made to work, under a largest size."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvers._arrays import Floats
from solvers._method import Progress
from solvers._verify import exceeds
from solvers.districting._auto.drawing import Drawing, Workshop
from solvers.districting._plan import DistrictingPlan, with_only
from solvers.districting._problem import DistrictingProblem

# Shares of the run: for a look at one count, for a try at just one fewer, and before the best is polished.
_LOOK, _TRY, _POLISHING = 0.03, 0.15, 0.8
_MOST_RULED_OUT = 50  # counts that are tried with the proofs before the first plan is drawn
_CHOICE_NOISE = 0.2  # so that a try that failed is followed by one without another district
_FIRST_STEP = 0.04  # of the least count


class Fewest:
    """Counts up in growing steps until a plan is valid, and then gives up its lightest districts."""

    def __init__(self, problem: DistrictingProblem, workshop: Workshop) -> None:
        self._problem, self._workshop = problem, workshop
        self._counts = _counts_to_consider(problem)
        self._rng = np.random.default_rng(workshop.clock.budget.seed)
        problems = (_with_count(problem, count) for count in self._counts[:_MOST_RULED_OUT])
        first = next((each for each in problems if not each.impossibility()), None)
        # The valid one with the fewest districts, or else the one nearest to being valid.
        self._leader = Drawing(first or _with_count(problem, self._counts[0]), workshop)

    def progress(self, final: bool = False) -> Progress[DistrictingPlan]:
        return self._leader.progress(final)

    def work(self) -> Iterator[None]:
        least = self._leader.problem.districts
        yield from self._count_up()
        yield from self._count_down(least)
        yield from self._leader.work()

    def _count_up(self) -> Iterator[None]:
        yield from self._try(self._leader, _LOOK)
        count = self._leader.problem.districts
        step = max(1, int(_FIRST_STEP * count))
        while not self._leader.rounds.is_valid and count < self._counts[-1] and self._has_time:
            count, step = min(count + step, self._counts[-1]), 2 * step
            if not (problem := _with_count(self._problem, count)).impossibility():
                yield from self._try(Drawing(problem, self._workshop), _LOOK)

    def _count_down(self, least: int) -> Iterator[None]:
        step = (self._leader.problem.districts - least) // 3
        while self._leader.rounds.is_valid and self._leader.problem.districts > least and self._has_time:
            before, step = self._leader, max(1, min(step, self._leader.problem.districts - least))
            problem = self._with_fewer(before.problem.districts - step)
            if not problem.impossibility():
                drawing = Drawing(problem, self._workshop, is_mending=not problem.least_change)
                yield from self._try(drawing, _LOOK if step > 1 else _TRY)
            elif step == 1:
                return
            step = step if self._leader is not before else step // 2

    def _with_fewer(self, count: int) -> DistrictingProblem:
        """It starts from the best plan, unless people moved are counted from the user's own."""
        problem = self._problem
        if problem.least_change:
            return _with_count(problem, count)
        plan = self._leader.best_plan
        problem = replace(problem, districts=len(plan.names), start=plan, locked_units=problem.pinned)
        problem = _with_count(problem, count, self._rng.lognormal(0, _CHOICE_NOISE, len(plan.names)))
        if self._problem.start is not None:
            return problem
        assert problem.start is not None
        return replace(problem, start=replace(problem.start, names=tuple(map(str, range(1, count + 1)))))

    @property
    def _has_time(self) -> bool:
        return self._workshop.share_spent < _POLISHING

    def _try(self, drawing: Drawing, share: float) -> Iterator[None]:
        """Until it is valid, or has had its share of the run. It leads if it is then no more at fault."""
        until, began = self._workshop.share_spent + share, self._workshop.iteration
        yield from drawing.work(lambda: drawing.rounds.is_valid or self._workshop.share_spent >= until)
        if self._workshop.iteration == began and not drawing.rounds.is_valid and self._has_time:
            self._workshop.iteration += 1  # no border could move, and a run of so many iterations must end
        if drawing.faults <= self._leader.faults:
            self._leader = drawing
        yield


def _counts_to_consider(problem: DistrictingProblem) -> range:
    total, most = float(problem.population.sum()), len(problem.ids)
    assert problem.max_size is not None
    least = int(total // problem.max_size)
    least += exceeds(total, least * problem.max_size)
    if problem.min_size:
        most = min(most, int(total / problem.min_size + 1e-9))
    least = min(max(least, 1, len(_held_districts(problem))), len(problem.ids))
    return range(least, max(least, most) + 1)


def _held_districts(problem: DistrictingProblem) -> list[int]:
    """Those of the start that a lock keeps alive."""
    if problem.start is None:
        return []
    locked = map(problem.start.names.index, problem.locked_districts)
    return sorted({*problem.start.assignment[problem.pinned].tolist(), *locked})


def _with_count(problem: DistrictingProblem, count: int, noise: Floats | float = 1.0) -> DistrictingProblem:
    """Of a start with more districts, the lightest are left blank."""
    start = problem.start
    if start is not None and len(start.names) > count:
        people = noise * np.bincount(start.assignment + 1, problem.population, len(start.names) + 1)[1:]
        people[_held_districts(problem)] = np.inf
        start = with_only(start, np.sort(np.argsort(-people, kind="stable")[:count]).tolist())
    return replace(problem, districts=count, fewest_districts=False, start=start)
