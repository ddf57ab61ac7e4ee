"""All that a document holds at one moment. It never changes: an edit makes a new one."""

import dataclasses
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

import solvers
from hta_gui.formats.building.causes import by_cause
from hta_gui.formats.data.dataset import Dataset, Plan, Report
from hta_gui.formats.data.table import Table
from hta_gui.formats.kinds import KINDS, ProblemKind, build_problem
from hta_gui.project.model.painting_locks import painting_in_the_way, with_painting_locked
from hta_gui.project.model.parts import Display, Request, RunInfo, Scenario, Solution
from hta_gui.project.model.summary import Summary, summarise
from solvers import Message, Refusal, Result, Run
from solvers.clustering import ClusteringPlan
from solvers.districting import DistrictingPlan, DistrictingProblem
from solvers.internal import Bools, Phrase, Problem, method_named
from solvers.routing import RoutingPlan, RoutingProblem

TABLE_TITLES = {
    "stops": Phrase("Stops"),
    "vehicles": Phrase("Vehicles"),
    "depots": Phrase("Depots"),
    "points": Phrase("Points"),
    "units": Phrase("Units"),
    "districts": Phrase("District table"),
}


@dataclass(frozen=True, eq=False)
class Content:
    dataset: Dataset
    request: Request = field(default_factory=Request)
    solution: Solution | None = None
    display: Display = field(default_factory=Display)
    scenarios: tuple[Scenario, ...] = ()

    @classmethod
    def of_file(cls, dataset: Dataset) -> "Content":
        """For data just read. Routes that came with them are the plan, and the start."""
        if dataset.start is None:
            return cls(dataset)
        return (
            cls(dataclasses.replace(dataset, start=None))
            .with_plan(dataset.start)
            .starting_from_plan(frozenset())
        )

    @property
    def kind(self) -> ProblemKind:
        return KINDS[self.dataset.kind]

    @property
    def table(self) -> Table:
        """The stops, points or units."""
        return self.dataset.tables[self.kind.main_table]

    @property
    def days(self) -> int:
        """How many are planned. Only routes can have several."""
        return getattr(self.dataset.options, "days", 1)

    @cached_property
    def ids(self) -> tuple[str, ...]:
        return _ids(self.dataset)

    @cached_property
    def plan(self) -> Plan | None:
        return self.plan_of(self.solution)

    @property
    def routing_plan(self) -> RoutingPlan:
        """Empty while there is none."""
        assert isinstance(self.plan, RoutingPlan | None)
        return self.plan or RoutingPlan()

    @property
    def districting_plan(self) -> DistrictingPlan:
        """Blank while there is none."""
        assert isinstance(self.plan, DistrictingPlan | None)
        return self.plan or DistrictingPlan(np.full(len(self.table), -1), ())

    @cached_property
    def painted(self) -> Bools:
        """Which rows were placed by hand. That binds the search and not the brush, so `problem` lacks it."""
        painted = self.solution.painted if self.solution else ()
        return np.array(
            [name in painted for name in self.ids] if painted else np.zeros(len(self.ids)), np.bool_
        )

    @property
    def solutions(self) -> list[Solution]:
        """Every plan: the present one, those of the scenarios, and the start of each."""
        holders: list[Content | Scenario] = [self, *self.scenarios]
        return [found for holder in holders for found in (holder.solution, holder.request.start) if found]

    def plan_of(self, solution: Solution | None) -> Plan | None:
        return _plan_for(self.dataset, solution)

    @cached_property
    def _built(self) -> Problem | Message:
        return _built(self.dataset, self.request.start, self.request.locked)

    @property
    def fault(self) -> Message | None:
        """What keeps the data from being a problem."""
        return self._built if isinstance(self._built, Message) else None

    @cached_property
    def wrong_cells(self) -> list[Message]:
        return self.kind.cell_faults(self.dataset) if self.fault else []

    @cached_property
    def faults(self) -> tuple[Message, ...]:
        """That fault, and one message for each cause of wrong cells."""
        return tuple(dict.fromkeys([self.fault, *by_cause(self.wrong_cells)])) if self.fault else ()

    @property
    def notes(self) -> list[Message]:
        """On the data and the run. That no population was found is a fault until one is chosen."""
        run_info = self.solution and self.solution.run_info
        of_data = (warning for warning in self.dataset.warnings if warning.kind != "no-population")
        return [*of_data, *_option_notes(self.dataset), *(run_info.notes if run_info else ())]

    @property
    def problem(self) -> Problem:
        if isinstance(self._built, Message):
            raise Refusal(self._built)
        return self._built

    @property
    def routing(self) -> RoutingProblem:
        assert isinstance(self.problem, RoutingProblem)
        return self.problem

    @property
    def districting(self) -> DistrictingProblem:
        assert isinstance(self.problem, DistrictingProblem)
        return self.problem

    @cached_property
    def summary(self) -> Summary | None:
        """The checker's word on the plan, against the data as it is now."""
        return None if self.plan is None or self.fault else summarise(self.problem, self.plan)

    @property
    def report(self) -> Report | None:
        return self.summary.report if self.summary else None

    @property
    def plan_summary(self) -> Summary:
        """For what is only ever done with a plan, such as exporting it."""
        assert self.summary is not None
        return self.summary

    def checked(self) -> "Content":
        """Itself, with the problem built and the plan checked, so that a worker can spare the window that."""
        _ = self.faults, self.summary
        return self

    def start_run(self) -> Run:
        how = (self.request.method, self.request.settings, self.request.budget)
        run = solvers.start(self.problem, *how)
        if not (self.request.start and self.painted.any()):
            return run
        try:
            return solvers.start(with_painting_locked(self.districting, self.painted), *how)
        except Refusal as refusal:
            raise painting_in_the_way(refusal.message) from refusal

    def with_dataset(self, **changes: Any) -> "Content":
        solution = self.solution and dataclasses.replace(self.solution, out_of_date=True)
        return dataclasses.replace(
            self, dataset=dataclasses.replace(self.dataset, **changes), solution=solution
        )

    def with_table(self, name: str, table: Table) -> "Content":
        originals = self.dataset.originals
        if self.dataset.graph is None:  # a map's rows are never revised one by one
            originals = {name: self.dataset.tables[name], **originals}
        return self.with_dataset(tables={**self.dataset.tables, name: table}, originals=originals)

    def with_notes(self, topic: str, notes: Iterable[Message]) -> "Content":
        """They join the notes on the data, in place of the earlier ones on that topic."""
        earlier = self.dataset.warnings
        kept = [note for note in earlier if note.values.get("topic") != topic]
        added = [Message(note.kind, note.template, **note.values | {"topic": topic}) for note in notes]
        if (warnings := tuple(dict.fromkeys([*kept, *added]))) == earlier:
            return self
        return dataclasses.replace(self, dataset=dataclasses.replace(self.dataset, warnings=warnings))

    def with_options(self, changes: Mapping[str, Any]) -> "Content":
        options = self.dataset.options.changed(changes)
        return self if options == self.dataset.options else self.with_dataset(options=options)

    def with_request(self, **changes: Any) -> "Content":
        request = dataclasses.replace(self.request, **changes)
        return self if request == self.request else dataclasses.replace(self, request=request)

    def with_display(self, **changes: Any) -> "Content":
        display = dataclasses.replace(self.display, **changes)
        return self if display == self.display else dataclasses.replace(self, display=display)

    def with_setting(self, name: str, text: str) -> "Content":
        defaults = method_named(self.dataset.kind, self.request.method).settings()
        texts = defaults.changed({**self.request.settings, name: text}).texts()
        return self.with_request(settings=dict(sorted(texts.items() - defaults.texts().items())))

    def with_plan(self, plan: Plan, painted: frozenset[str] = frozenset()) -> "Content":
        return dataclasses.replace(self, solution=Solution(plan, self.ids, painted=painted))

    def with_solutions(self, change: Callable[[Solution], Solution]) -> "Content":
        """The same change to each of `solutions`."""

        def in_request(request: Request) -> Request:
            return dataclasses.replace(request, start=request.start and change(request.start))

        scenarios = tuple(
            dataclasses.replace(kept, request=in_request(kept.request), solution=change(kept.solution))
            for kept in self.scenarios
        )
        solution = self.solution and change(self.solution)
        return dataclasses.replace(
            self, request=in_request(self.request), solution=solution, scenarios=scenarios
        )

    def with_counts_of_plan(self) -> "Content":
        """Where nobody has said how many districts or clusters there should be, as many as the plan has."""
        name = self.kind.count_option
        if name is None or getattr(self.dataset.options, name) is not None or self.request.start:
            return self
        if self.kind.implies_count(self.dataset):
            return self
        assert isinstance(self.plan, ClusteringPlan | DistrictingPlan)
        return self.with_options({name: max(1, len(set(self.plan.assignment.tolist()) - {-1}))})

    def starting_from_plan(self, locked: frozenset[str]) -> "Content":
        start = self.solution and Solution(self.solution.plan, self.solution.ids)
        return self.with_request(start=start, locked=locked)

    def with_result(self, result: Result, solved: "Content") -> "Content":
        """With the result of solving `solved`, which is out of date if the data were edited meanwhile."""
        run_info, was_edited = RunInfo.of(result, solved.request), solved.dataset is not self.dataset
        solution = Solution(result.plan, solved.ids, run_info, was_edited)
        if solved.request.start and (start := solved.solution):
            solution = dataclasses.replace(solution, painted=start.painted, goes_on=start.has_hand_work)
        return dataclasses.replace(self, solution=solution)


# Cached by the dataset's identity, since most changes, such as a stroke of the brush, leave it as it is.
@lru_cache(maxsize=2)
def _ids(dataset: Dataset) -> tuple[str, ...]:
    kind = KINDS[dataset.kind]
    cells = dataset.tables[kind.main_table].column(kind.id_column(dataset))
    return tuple(cell.strip() or str(row + 1) for row, cell in enumerate(cells))


@lru_cache(maxsize=2)
def _option_notes(dataset: Dataset) -> list[Message]:
    return KINDS[dataset.kind].option_notes(dataset)


@lru_cache(maxsize=2)
def _built(dataset: Dataset, start: Solution | None, locked: frozenset[str]) -> Problem | Message:
    try:
        return build_problem(dataset, _plan_for(dataset, start), locked)
    except Refusal as refusal:
        return refusal.message


def _plan_for(dataset: Dataset, solution: Solution | None) -> Plan | None:
    """A solution's plan, following by id any rows that were added or removed since."""
    if solution is None:
        return None
    plan, ids = solution.plan, _ids(dataset)
    return plan if solution.ids == ids else KINDS[dataset.kind].following_rows(plan, solution.ids, ids)
