"""Which methods and which checker belong to each kind of problem."""

from collections.abc import Callable
from typing import Any

from solvers._messages import Message, Phrase, Refusal
from solvers._method import Method
from solvers.clustering import _checker as clustering_checker
from solvers.clustering import _methods as clustering_methods
from solvers.clustering._problem import ClusteringProblem
from solvers.districting import _checker as districting_checker
from solvers.districting import _methods as districting_methods
from solvers.districting._problem import DistrictingProblem
from solvers.routing import _checker as routing_checker
from solvers.routing import _methods as routing_methods
from solvers.routing._problem import RoutingProblem

Problem = RoutingProblem | ClusteringProblem | DistrictingProblem

METHODS: dict[str, tuple[Method, ...]] = {
    "routing": routing_methods.METHODS,
    "clustering": clustering_methods.METHODS,
    "districting": districting_methods.METHODS,
}
_CHECKERS: dict[str, Callable[[Any, Any], Any]] = {
    "routing": routing_checker.check,
    "clustering": clustering_checker.check,
    "districting": districting_checker.check,
}
_KIND_WORDS = {
    "routing": Phrase("routing"),
    "clustering": Phrase("clustering"),
    "districting": Phrase("districting"),
}


def check(problem: Problem, plan: Any) -> Any:
    """Score a plan made anywhere, and list the rules that it breaks."""
    return _CHECKERS[problem.kind](problem, plan)


def method_named(kind: str, name: str) -> Method:
    for method in METHODS[kind]:
        if method.name == name:
            return method
    template = "There is no {problem} method “{name}”. Choose one of {known}."
    known = [method.name for method in METHODS[kind]]
    raise Refusal(Message("unknown-method", template, problem=_KIND_WORDS[kind], name=name, known=known))


def objection(method: Method, problem: Problem) -> Message | None:
    """Why a method cannot solve a problem, if it cannot."""
    lacking = sorted(rule.value for rule in problem.rules - method.keeps)
    if not lacking:
        return None
    able = [other.name for other in METHODS[problem.kind] if problem.rules <= other.keeps]
    if not able:
        template = "No method can keep these rules together: {rules}. Remove some of them."
        return Message("unsupported-rules", template, rules=lacking)
    template = "The method {name} cannot handle {rules}. Use {able}."
    return Message("unsupported-rules", template, name=method.name, rules=lacking, able=able)
