"""Tiny problems whose solving compiles the kernels."""

from dataclasses import replace

import numpy as np

from solvers.districting._graph import UnitGraph
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import DistrictingProblem

_SIDE = 12


def samples() -> list[DistrictingProblem]:
    cells = np.arange(_SIDE**2).reshape(_SIDE, _SIDE)
    rows, columns = np.divmod(cells.ravel(), _SIDE)
    edges = [np.column_stack([grid[:-1].ravel(), grid[1:].ravel()]) for grid in (cells, cells.T)]
    graph = UnitGraph(
        edges=np.vstack(edges),
        on_rim=(rows % (_SIDE - 1) == 0) | (columns % (_SIDE - 1) == 0),
        centres=np.column_stack([columns, rows]).astype(np.float64),
    )
    ids = tuple(map(str, range(cells.size)))
    return [DistrictingProblem(ids=ids, population=np.ones(cells.size), graph=graph, districts=3)]


def samples_with_rules() -> list[DistrictingProblem]:
    """Whole areas and least change have kernels of their own in `auto`."""
    (plain,) = samples()
    rows = np.arange(_SIDE**2) // _SIDE
    uneven = DistrictingPlan(rows // 5, ("1", "2", "3"))
    return [plain, replace(plain, keep_whole=rows // 3), replace(plain, start=uneven, least_change=True)]
