"""Solving a document that has a plan already, so that the user's own work on it stays."""

import dataclasses
from typing import Any

import solvers
from hta_gui.project.model.content import Content
from hta_gui.project.model.painting_locks import painting_in_the_way
from hta_gui.project.model.renumbering import named_like
from solvers import Message, Result, Run
from solvers.districting import DistrictingProblem
from solvers.internal import Problem, method_named, objection


def has_hand_work(content: Content) -> bool:
    return content.solution is not None and (content.solution.has_hand_work or bool(content.display.colours))


def going_on(content: Content) -> Content:
    """As Solve takes it: from the present plan, if that has hand work or the options need a start."""
    if (solution := content.solution) is None:
        return content
    from_plan = content.starting_from_plan(content.request.locked)
    if content.fault:
        return from_plan if content.fault.kind == "no-start" else content
    if solution.painted and (reason := from_plan.fault):
        raise painting_in_the_way(reason)
    if solution.painted:
        return from_plan
    if content.problem.start is not None and solution.run_info:  # it was solved from that start
        return content
    return from_plan if has_hand_work(content) and can_go_on(content) else content


def can_go_on(content: Content) -> bool:
    """Whether the present plan suits the options as a start, and the method can take one."""
    from_plan = content.starting_from_plan(content.request.locked)
    if content.solution is None or from_plan.fault:
        return False
    return objection(method_named(content.dataset.kind, content.request.method), from_plan.problem) is None


def as_the_next_start(content: Content) -> Content:
    """After new data have come in, the present plan is the one to mend."""
    if content.solution is None:
        return content
    content = dataclasses.replace(content, solution=dataclasses.replace(content.solution, goes_on=True))
    if content.request.start is None and not getattr(content.dataset.options, "start_column", ""):
        return content
    return content.starting_from_plan(content.request.locked)


def for_least_change(content: Content) -> Content:
    """Set to move as few people as possible from the present plan, with a method that can."""
    asked = content.with_options({"least_change": True}).starting_from_plan(content.request.locked)
    return asked if can_go_on(asked) else asked.with_request(method="auto", settings={})


def afresh(content: Content) -> Content:
    """With no start and no locks. The plan stays, since the next one takes its names."""
    fresh = content.with_request(start=None, locked=frozenset())
    of_starts = {"least_change": False, "lock_column": "", "start_column": ""}
    return without_painting_locks(
        fresh.with_options(
            {name: off for name, off in of_starts.items() if hasattr(fresh.dataset.options, name)}
        )
    )


def without_painting_locks(content: Content) -> Content:
    if content.solution is None or not content.solution.painted:
        return content
    return dataclasses.replace(content, solution=dataclasses.replace(content.solution, painted=frozenset()))


def finished(run: Run, solved: Content) -> Result:
    """The run's result, under the names that the groups had before it."""
    result = run.finish()
    result = dataclasses.replace(
        result, notes=(*result.notes, *_on_small_districts(run.problem, result.report))
    )
    if solved.plan is None:
        return result
    plan = named_like(solved.plan, result.plan, run.problem)
    notes = result.notes
    if run.problem.start is None and has_hand_work(solved):
        notes += (Message("made-afresh", "This plan was made afresh, and not from the one before."),)
    return dataclasses.replace(result, plan=plan, report=solvers.check(run.problem, plan), notes=notes)


def _on_small_districts(problem: Problem, report: Any) -> list[Message]:
    """Under a largest size alone, the shortest borders give all the spare room to one district."""
    if (
        not isinstance(problem, DistrictingProblem)
        or problem.max_size is None
        or problem.min_size is not None
    ):
        return []
    smallest = min(district.population for district in report.districts)
    template = (
        "The smallest district has only {population}. To make them more alike, give a size with --min-size."
    )
    is_small = not problem.district_table and smallest < problem.max_size / 4
    return [Message("small-district", template, population=smallest)] * is_small
