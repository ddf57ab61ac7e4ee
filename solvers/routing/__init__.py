"""Vehicle routing."""

from solvers._travel import Travel
from solvers.routing._parts import Break, Depot, Stop, Vehicle
from solvers.routing._plan import Reload, Route, RoutingPlan
from solvers.routing._problem import RoutingProblem

__all__ = ["Break", "Depot", "Reload", "Route", "RoutingPlan", "RoutingProblem", "Stop", "Travel", "Vehicle"]
