"""Political districting."""

from solvers.districting._graph import UnitGraph
from solvers.districting._parts import District, Quantity
from solvers.districting._plan import DistrictingPlan
from solvers.districting._problem import DistrictingProblem

__all__ = ["District", "DistrictingPlan", "DistrictingProblem", "Quantity", "UnitGraph"]
