"""Tiny problems that mix all the rules, and their answers by brute force."""

from itertools import product

import numpy as np
from hypothesis import strategies as st

from solvers import check
from solvers.districting import District, DistrictingPlan, Quantity, UnitGraph
from solvers.districting._problem import district_bounds, start_districts
from tests.solvers.districting.maps import problem_on

OBJECTIVES = ["cut-edges", "perimeter", "dispersion", "inertia", "polsby-popper", "distance"]
seeds = st.integers(0, 10**6)


def tiny_problem(seed):
    random = np.random.default_rng(seed)
    count = int(random.integers(2, 9))
    districts = int(random.integers(min(2, count), min(3, count) + 1))
    population = random.integers(0, 6, count) * random.choice([1, 1, 0.1])
    population[0] += 1
    rules = {
        "tolerance": float(random.choice([0, 10, 25, 50, 50, 120])),
        "objective": str(random.choice(OBJECTIVES)),
        "allow_enclaves": random.random() < 0.3,
        "keep_whole": random.integers(-1, 3, count) if random.random() < 0.3 else None,
    }
    if random.random() < 0.5:
        names = tuple("xyz"[: random.integers(1, districts + 1)])
        rules["start"] = DistrictingPlan(random.integers(-1, len(names), count), names)
        rules["least_change"] = random.random() < 0.5
        rules["locked_units"] = random.random(count) < 0.25
        rules["locked_districts"] = frozenset("x" if random.random() < 0.3 else "")
    if random.random() < 0.6:
        rules |= _size_rules(random, districts, population)
    return problem_on(_tiny_graph(random, count), districts, population, **rules)


def _size_rules(random, districts, population):
    def maybe(chance, value):
        return value if random.random() < chance else None

    ideal, rules = population.sum() / districts, {}
    if random.random() < 0.6:
        rules["district_table"] = tuple(
            District(
                name=name,
                seats=maybe(0.3, int(random.integers(1, 4))),
                target=maybe(0.2, ideal * random.uniform(0.7, 1.3)),
                min=maybe(0.2, ideal * random.uniform(0.2, 1)),
                max=maybe(0.4, ideal * random.uniform(1, 2)),
                centre=maybe(0.4, int(unit)),
            )
            for name, unit in zip("zyx"[-districts:], random.permutation(len(population)), strict=False)
        )
    if random.random() < 0.3:
        amounts = random.integers(0, 4, len(population)) + np.eye(len(population))[0]
        rules["also_balance"] = (Quantity("sales", amounts, float(random.choice([10, 40, 80]))),)
    return rules | {"min_size": maybe(0.15, ideal / 2), "max_size": maybe(0.2, ideal * 1.4)}


def _tiny_graph(random, count):
    """A tree with some more edges, which may have a link, or be in pieces."""
    pairs = {(int(random.integers(unit)), unit) for unit in range(1, count) if random.random() < 0.95}
    pairs |= {
        tuple(sorted(random.choice(count, 2, replace=False))) for _ in range(random.integers(count + 2))
    }
    pairs = np.array(sorted(pairs), np.int64).reshape(-1, 2)
    is_link = random.random(len(pairs)) < 0.1
    borders = random.uniform(1, 5, (~is_link).sum())
    shared = np.bincount(pairs[~is_link].ravel(), np.repeat(borders, 2), count)
    return UnitGraph(
        edges=pairs[~is_link],
        links=pairs[is_link],
        borders=borders,
        areas=random.uniform(1, 9, count),
        perimeters=shared + random.uniform(1, 5, count),
        on_rim=random.random(count) < 0.6,
        centres=random.integers(0, 9, (count, 2)).astype(float),
    )


def rank(problem, plan, report):
    moved = (report.moved_population, moved_units(problem, plan)) if problem.least_change else (0, 0)
    return (
        round(moved[0], 6),
        moved[1],
        report.splits or 0,
        scraps(problem, report),
        round(report.objective, 6),
    )


def moved_units(problem, plan):
    start = start_districts(problem)
    return int(((start >= 0) & (start != plan.assignment)).sum())


def scraps(problem, report):
    targets = dict(zip(problem.names, district_bounds(problem)["target"][:, 0], strict=True))
    return sum(piece.population < 0.02 * targets[piece.district] for piece in report.pieces)


def best_rank(problem):
    """That of the best valid plan, or None if there is none."""
    plans = np.array(list(product(range(problem.districts), repeat=len(problem.ids))))
    plans = plans[(plans == start_districts(problem))[:, problem.pinned].all(axis=1)]
    for district, (_, least, most) in enumerate(district_bounds(problem)[:, 0].tolist()):
        people = (plans == district) @ problem.population
        plans = plans[
            (people > least - 1e-6) & (people < most + 1e-6) & _is_one_piece(problem, plans == district)
        ]
    plans = [DistrictingPlan(plan, problem.names) for plan in plans]
    reports = ((plan, check(problem, plan)) for plan in plans)
    return min((rank(problem, plan, report) for plan, report in reports if report.feasible), default=None)


def _is_one_piece(problem, members):
    """A sieve that spares the checker most of the plans."""
    near = np.eye(len(problem.ids), dtype=bool)
    near[tuple(problem.graph.connections.T)] = True
    reached = members & (members.cumsum(axis=1) == 1)
    for _ in problem.ids:
        reached = members & (reached @ (near | near.T))
    return members.any(axis=1) & (reached == members).all(axis=1)
