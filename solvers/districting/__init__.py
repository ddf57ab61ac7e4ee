"""Political districting."""

from solvers.districting._graph import UnitGraph
from solvers.districting._parts import District, Quantity
from solvers.districting._problem import DistrictingPlan, DistrictingProblem

__all__ = ["District", "DistrictingPlan", "DistrictingProblem", "Quantity", "UnitGraph"]
