"""Small maps to work out by hand, and generated ones of any size."""

import numpy as np
from scipy.spatial import Delaunay

from solvers.districting import District, DistrictingPlan, DistrictingProblem, UnitGraph


def grid(rows, columns):
    """Unit squares, numbered row by row."""
    cells = np.arange(rows * columns).reshape(rows, columns)
    row, column = np.divmod(cells.ravel(), columns)
    edges = np.vstack([np.column_stack([side[:-1].ravel(), side[1:].ravel()]) for side in (cells, cells.T)])
    return UnitGraph(
        edges=edges,
        borders=np.ones(len(edges)),
        on_rim=np.isin(row, [0, rows - 1]) | np.isin(column, [0, columns - 1]),
        centres=np.column_stack([column, row]).astype(float),
        areas=np.ones(cells.size),
        perimeters=np.full(cells.size, 4.0),
    )


def graph_of(count, edges, links=(), inland=()):
    return UnitGraph(
        edges=np.array(edges, np.int64).reshape(-1, 2),
        links=np.array(links, np.int64).reshape(-1, 2),
        on_rim=~np.isin(np.arange(count), inland),
    )


def irregular(count, seed=0):
    """Units that crowd into a few towns, as census units do."""
    random = np.random.default_rng(seed)
    towns = random.random((1 + count // 2000, 2))
    centres = random.random((count, 2))
    urban = count // 2
    centres[:urban] = (
        towns[random.integers(len(towns), size=urban)] + random.normal(0, 0.04, (urban, 2))
    ) % 1
    mesh = Delaunay(centres)
    sides = np.sort(np.vstack([mesh.simplices[:, pair] for pair in ([0, 1], [1, 2], [0, 2])]), axis=1)
    edges = np.unique(sides, axis=0).astype(np.int64)
    borders, on_rim = random.uniform(1, 100, len(edges)), np.isin(np.arange(count), mesh.convex_hull)
    perimeters = np.bincount(edges.ravel(), np.repeat(borders, 2), count) + 50 * on_rim
    return UnitGraph(
        edges=edges,
        borders=borders,
        on_rim=on_rim,
        areas=(perimeters / 4) ** 2,
        perimeters=perimeters,
        centres=1000 * centres,
    )


def problem_on(graph, districts, population=None, **rules):
    population = np.ones(len(graph)) if population is None else np.array(population, float)
    ids = tuple(f"u{unit}" for unit in range(len(graph)))
    return DistrictingProblem(ids=ids, population=population, graph=graph, districts=districts, **rules)


def town(count, districts, seed=0, **rules):
    population = np.random.default_rng(seed).lognormal(6, 0.5, count).round()
    return problem_on(irregular(count, seed), districts, population, **rules)


def drawn(picture):
    """A plan from a letter for each unit, with a dot for a blank one."""
    letters = "".join(picture.split())
    names = tuple(sorted(set(letters) - {"."}))
    return DistrictingPlan(np.array([names.index(at) if at != "." else -1 for at in letters]), names)


def table(**columns):
    """Rows named a, b, c and so on, from a list for each of their figures."""
    rows = zip(*columns.values(), strict=True)
    return tuple(
        District(name=chr(97 + at), **dict(zip(columns, row, strict=True))) for at, row in enumerate(rows)
    )
