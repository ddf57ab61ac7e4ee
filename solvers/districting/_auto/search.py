"""The loop of `auto`."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from solvers._budget import Clock
from solvers._method import Progress
from solvers.districting._auto.drawing import Drawing, Workshop
from solvers.districting._auto.fewest import Fewest
from solvers.districting._auto.settings import AutoSettings
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import DistrictingProblem
from solvers.hta._controller import new_controller

_MOST_THREADS = 8  # more would wait for each other in the Python between the kernels


def search(
    problem: DistrictingProblem, settings: AutoSettings, clock: Clock
) -> Iterator[Progress[DistrictingPlan]]:
    table, threads = settings.rules.held_unless(settings.control), min(clock.budget.threads, _MOST_THREADS)
    controller = new_controller(table, settings.horizon, clock.budget.seed)
    with ThreadPoolExecutor(threads) as pool:
        workshop = Workshop(clock, controller, table, pool, threads)
        job = Fewest(problem, workshop) if problem.fewest_districts else Drawing(problem, workshop)
        yield job.progress()
        for _ in job.work():
            yield job.progress()
        yield job.progress(final=True)
