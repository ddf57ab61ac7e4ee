"""What would let a fleet serve the stops that it leaves out. Each remedy is tried by a short search."""

from dataclasses import dataclass, replace

import solvers
from hta_gui.formats.data.progress import OnProgress, unheard
from hta_gui.project.model.content import Content
from hta_gui.project.routing.remedy_kinds import KINDS_OF_CHANGE, Change
from solvers import Budget, Message
from solvers.internal import RoutingReport
from solvers.routing import RoutingPlan

# The reasons for being unserved that one of the remedies may remove.
_CURABLE = ("no-room", "late", "shift", "duration", "break")
_ITERATIONS_A_STOP = 100
_SECONDS = (0.1, 1.0)  # the least and the most for one trial
_SHARE_OF_THE_RUN = 0.03


@dataclass(frozen=True)
class Remedy:
    change: Change
    plan: RoutingPlan
    left_out: int  # the stops that are still unserved

    def applied(self, content: Content) -> Content:
        """With the plan that showed that it works, for Solve to go on from."""
        return self.change.make(content).with_plan(self.plan)

    def finding(self, with_option: bool) -> Message:
        _, means, _, option = self.change
        if with_option and option:
            means = Message("remedy", "{means} ({option})", means=means, option=option)
        template = "With {means}, all are served."
        if self.left_out:
            template = "With {means}, {count} {count:is|are} still unserved."
        return Message("remedy", template, means=means, count=self.left_out)


def may_be_helped(content: Content) -> bool:
    """Whether the default method has just left stops out, for want of something that can be tried."""
    solution, report = content.solution, content.report
    if not (isinstance(report, RoutingReport) and solution and solution.run_info) or solution.out_of_date:
        return False
    return solution.run_info.method == "auto" and any(
        why.kind in _CURABLE for why in report.unserved.values()
    )


def shortage_of(content: Content) -> Message:
    unserved = content.plan_summary.routing_report.unserved
    shortage = next((why.values["shortage"] for why in unserved.values() if "shortage" in why.values), None)
    template = (
        "{count} {count:stop is|stops are} unserved: {shortage}."
        if shortage
        else "{count} {count:stop is|stops are} unserved."
    )
    return Message("shortage", template, count=len(unserved), **({"shortage": shortage} if shortage else {}))


def remedies_for(content: Content, on_progress: OnProgress = unheard) -> list[Remedy]:
    """Those that serve more, the best first. Of each kind, the mildest that serves all."""
    assert content.solution is not None
    assert content.solution.run_info is not None
    seconds = min(max(_SHARE_OF_THE_RUN * content.solution.run_info.seconds, _SECONDS[0]), _SECONDS[1])
    budget = Budget(seconds, _ITERATIONS_A_STOP * max(30, len(content.ids)), content.request.budget.seed, 1)
    unserved, found = len(content.plan_summary.routing_report.unserved), []
    for done, kind in enumerate(KINDS_OF_CHANGE):
        on_progress(Message("remedies", "Trying what would serve the rest…"), done / len(KINDS_OF_CHANGE))
        tried: list[Remedy] = []
        for change in kind(content):
            if not tried or tried[-1].left_out:
                tried.append(_tried(content, change, budget))
        found += sorted(tried, key=lambda remedy: remedy.left_out)[:1]
    return sorted((r for r in found if r.left_out < unserved), key=lambda remedy: remedy.left_out)


def with_remedies_noted(content: Content) -> Content:
    """For the command line: in the notes of the run."""
    if not may_be_helped(content) or content.routing.add_priorities:  # VROOM's clients wait for no advice
        return content
    assert content.solution is not None
    assert content.solution.run_info is not None
    findings = [remedy.finding(with_option=True) for remedy in remedies_for(content)]
    first = (
        Message("remedy", "{shortage} {finding}", shortage=shortage_of(content), finding=findings[0])
        if findings
        else None
    )
    notes = (*content.solution.run_info.notes, *filter(None, [first]), *findings[1:])
    return replace(
        content, solution=replace(content.solution, run_info=replace(content.solution.run_info, notes=notes))
    )


def _tried(content: Content, change: Change, budget: Budget) -> Remedy:
    changed = change.make(content).starting_from_plan(content.request.locked)
    if changed.fault:  # as where a longer shift runs into the next
        return Remedy(change, content.routing_plan, len(content.ids))
    result = solvers.solve(changed.problem, "auto", budget=budget)
    return Remedy(change, result.plan, len(result.report.unserved))
