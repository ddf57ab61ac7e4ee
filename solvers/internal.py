"""What `hta_gui` needs beyond the public names. This module is not public, and may change in any release."""

from solvers._arrays import Bools, Floats, Ints
from solvers._compile import build_key, cache_folder
from solvers._messages import Phrase, Wording, clock_text
from solvers._method import Method
from solvers._registry import METHODS, Problem, method_named, objection
from solvers._settings import AUTOMATIC, Setting, Settings, setting
from solvers._solve import warm_up
from solvers._travel import EARTH_RADIUS_KM, Metric, Rounding
from solvers._verify import exceeds
from solvers.clustering._checker import ClusteringReport
from solvers.districting._plan import with_only
from solvers.districting._problem import Objective
from solvers.districting._report import DistrictingReport
from solvers.districting._size_check import SizeRule, size_rules
from solvers.hta._tables import RuleTable
from solvers.routing._checker import RoutingReport
from solvers.routing._checking.events import Event
from solvers.routing._checking.route_check import RouteReport, check_route
from solvers.routing._parts import Window, is_in_fleet, least_gap, may_serve
from solvers.routing._plan import calls_of, route_of_calls, with_ids, without_stops
from solvers.routing._verify import MOST_BREAKS, in_circles
