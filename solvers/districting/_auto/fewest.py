"""As few districts as can be made to work, under a largest size."""

from collections.abc import Generator, Iterator

from solvers._method import Progress
from solvers._verify import exceeds
from solvers.districting._auto.drawing import Drawing, Workshop
from solvers.districting._problem import DistrictingPlan, DistrictingProblem, with_count

# Shares of the run: for a first look at one count, and the point after which the best plan is only polished.
_LOOK, _POLISHING = 0.03, 0.7
_MOST_RULED_OUT = 50  # counts that are tried with the proofs before the first plan is drawn
_FIRST_STEP = 0.02  # of the least count


class Fewest:
    """Counts up in growing steps until one works, halves the gap, and then keeps trying one fewer."""

    def __init__(self, problem: DistrictingProblem, workshop: Workshop) -> None:
        self._problem, self._workshop = problem, workshop
        self._counts = _counts_to_consider(problem)
        self._drawings: dict[int, Drawing | None] = {}  # None where a proof rules the count out
        first = next(filter(None, map(self._drawing, self._counts[:_MOST_RULED_OUT])), None)
        self._first = self._shown = first or Drawing(with_count(problem, self._counts[0]), workshop)

    def progress(self, final: bool = False) -> Progress[DistrictingPlan]:
        before, self._shown = self._shown, self._leader
        return self._shown.progress(final, in_full=self._shown is not before)

    @property
    def _leader(self) -> Drawing:
        """The valid one with the fewest districts, or else the one nearest to being valid."""
        drawings = [drawing for _, drawing in sorted(self._drawings.items()) if drawing] or [self._first]
        return min(drawings, key=lambda drawing: float(drawing.rounds.plan.best_rank[0]["faults"]))

    def work(self) -> Iterator[None]:
        least, most = len(self._first.rounds.plan.districts), self._counts[-1]
        failed, count, step = least - 1, least, max(1, int(_FIRST_STEP * least))
        while not (works := (yield from self._look_at(count))) and count < most and self._has_time:
            failed, count, step = count, min(count + step, most), 2 * step
        while works and count - failed > 1 and self._has_time:
            middle = (failed + count) // 2
            failed, count = (failed, middle) if (yield from self._look_at(middle)) else (middle, count)
        while works and count > least and self._has_time:
            count -= 1
            works = (yield from self._try(count, _POLISHING)) or self._drawings[count] is None
        yield from self._leader.work()

    @property
    def _has_time(self) -> bool:
        return self._workshop.share_spent < _POLISHING

    def _look_at(self, count: int) -> Generator[None, None, bool]:
        return self._try(count, self._workshop.share_spent + _LOOK)

    def _try(self, count: int, until: float) -> Generator[None, None, bool]:
        if (drawing := self._drawing(count)) is None:
            return False
        yield from drawing.work(lambda: drawing.rounds.is_valid or self._workshop.share_spent >= until)
        return drawing.rounds.is_valid

    def _drawing(self, count: int) -> Drawing | None:
        if count not in self._drawings:
            problem = with_count(self._problem, count)
            self._drawings[count] = None if problem.impossibility() else Drawing(problem, self._workshop)
        return self._drawings[count]


def _counts_to_consider(problem: DistrictingProblem) -> range:
    total, most = float(problem.population.sum()), len(problem.ids)
    assert problem.max_size is not None
    least = int(total // problem.max_size)
    least += exceeds(total, least * problem.max_size)
    if problem.min_size:
        most = min(most, int(total / problem.min_size + 1e-9))
    least = min(max(least, problem.districts), len(problem.ids))
    return range(least, max(least, most) + 1)
