"""Routing's `auto` against exhaustive search, on tiny problems with random mixtures of all the rules."""

import argparse

import pytest

from solvers import Budget, solve
from tests.solvers.routing.auto.fleets import FleetMixer
from tests.solvers.routing.auto.problems import optimum, standing


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--problems", type=int, default=500)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--stops", type=int, default=5)
    parser.add_argument("--iterations", type=int, default=20_000)
    arguments = parser.parse_args()
    optimal = broken = 0
    for seed in range(arguments.first_seed, arguments.first_seed + arguments.problems):
        problem = FleetMixer(seed).problem(arguments.stops, most_days=1)
        result = solve(problem, budget=Budget(iterations=arguments.iterations))
        served = {name for route in result.plan.routes for name in route.stops}
        reached, best = (
            standing(problem, served, len(result.plan.routes), result.report.objective),
            optimum(problem),
        )
        broken += bool(result.report.violations)
        optimal += (is_optimal := reached == pytest.approx(best) and not result.report.violations)
        if not is_optimal:
            print(f"Seed {seed}: {reached} against {best}", *result.report.violations, flush=True)
    print(f"{optimal} of {arguments.problems} are optimal, and {broken} break a rule.")


if __name__ == "__main__":
    main()
