"""Which of two plans is better: by faults, people moved, units moved, splits, scraps and the objective."""

from typing import Any

from solvers._compile import inline_kernel, kernel
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.partition import Partition

_DRIFT = 1e-9  # running sums of fractions that differ by less than this share are equal


@inline_kernel
def faults(graph: SearchGraph, plan: Partition) -> float:
    """0 for a valid plan. An enclave or a contiguity fault counts as a whole district out of place."""
    totals = plan.totals[0]
    misplaced = max(totals.excess / graph.terms[0].ideal, 1e-12) if totals.outside else 0.0
    return float(totals.enclaves + totals.contiguity_faults + misplaced)


@inline_kernel
def beats(graph: SearchGraph, plan: Partition, rank: Any, allowance: float) -> bool:
    """Whether the plan is better than `rank` would be with `allowance` added to its objective."""
    totals, own_faults = plan.totals[0], faults(graph, plan)
    if abs(own_faults - rank.faults) > _DRIFT * min(own_faults, rank.faults):
        return bool(own_faults < rank.faults)
    if abs(totals.moved - rank.moved) > _DRIFT * graph.terms[0].ideal:
        return bool(totals.moved < rank.moved)
    if totals.moved_units != rank.moved_units:
        return bool(totals.moved_units < rank.moved_units)
    if totals.splits != rank.splits:
        return bool(totals.splits < rank.splits)
    if totals.scraps != rank.scraps:
        return bool(totals.scraps < rank.scraps)
    return bool(totals.objective < rank.objective * (1 - _DRIFT) + allowance)


@inline_kernel
def write_rank(graph: SearchGraph, plan: Partition, rank: Any) -> None:
    totals = plan.totals[0]
    rank.faults, rank.moved, rank.moved_units = faults(graph, plan), totals.moved, totals.moved_units
    rank.splits, rank.scraps, rank.objective = totals.splits, totals.scraps, totals.objective


@inline_kernel
def keep_if_best(graph: SearchGraph, plan: Partition) -> bool:
    if not beats(graph, plan, plan.best_rank[0], 0.0):
        return False
    keep(graph, plan)
    return True


@kernel
def keep(graph: SearchGraph, plan: Partition) -> None:
    """Take the plan as the best so far."""
    write_rank(graph, plan, plan.best_rank[0])
    for index in range(plan.totals[0].unsaved):
        unit = plan.unsaved[index]
        plan.best[unit] = plan.district_of[unit]
        plan.notes[unit].is_unsaved = 0
    plan.totals[0].unsaved = 0
