"""The kinds of problem. Code that serves them all looks here for what differs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hta_gui.formats.clustering.plans import clusters_of_names, read_clusters
from hta_gui.formats.clustering.problem import (
    clustering_problem,
    idle_capacities,
    inspect_points,
    read_points,
    with_capacity,
)
from hta_gui.formats.data.columns import require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, Plan
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.data.options import (
    ClusteringOptions,
    DistrictingOptions,
    Options,
    ReadOptions,
    RoutingOptions,
)
from hta_gui.formats.districting.amending import with_district_rules
from hta_gui.formats.districting.counting import is_count_implied
from hta_gui.formats.districting.plans import read_districts
from hta_gui.formats.districting.problem import (
    district_plan,
    districting_problem,
    inspect_units,
    notes_on_columns,
    read_cells,
    unit_id_column,
)
from hta_gui.formats.files.sources import Document, Source, open_source
from hta_gui.formats.plans.assignments import following_rows
from hta_gui.formats.plans.tables import plan_table
from hta_gui.formats.routing.amending import with_fleet_and_depots
from hta_gui.formats.routing.idle_rules import idle_rules
from hta_gui.formats.routing.plans import closed_up, read_routes
from hta_gui.formats.routing.problem import inspect_routing, read_routing, routing_problem
from hta_gui.formats.routing.review import review_routing
from hta_gui.formats.tables.facilities import are_facilities
from solvers import Message, Refusal
from solvers.internal import Phrase, Problem


@dataclass(frozen=True, kw_only=True)
class ProblemKind:
    name: str
    tables: tuple[str, ...]  # the main one first
    optional_tables: tuple[str, ...] = ()
    options: type[Options]
    count_option: str | None = None  # the option that says how many groups to make
    implies_count: Callable[[Dataset], bool] = lambda dataset: False  # so that the option is not needed
    input_options: tuple[str, ...]  # those that it takes and another kind refuses
    labels: Mapping[str, Phrase]  # of the figures of `inspect` that people are shown
    id_column: Callable[[Dataset], str] = lambda dataset: "id"
    # After a file is read: apply the input options, and then warn of what is doubtful.
    amend: Callable[[ReadContext, Dataset], Dataset] = lambda context, dataset: dataset
    review: Callable[[ReadContext, Dataset], None] = lambda context, dataset: None
    build: Callable[[Dataset, Any, frozenset[str]], Problem]  # with a start plan or None, and its locks
    read_cells: Callable[[Dataset, list[Message]], object]  # adds each wrong cell to the list
    inspect: Callable[[Dataset, list[Message]], dict[str, Any]]  # does that too, and gives totals
    read_plan: Callable[[ReadContext, Source, Dataset], Plan]
    # From the name of each row's group. It adds to the list what there is to say of them.
    plan_of_names: Callable[[Sequence[str], Dataset, list[Message]], Plan] | None = None
    option_notes: Callable[[Dataset], list[Message]] = lambda dataset: []  # these follow every edit
    following_rows: Callable[[Any, Sequence[str], Sequence[str]], Plan] = following_rows

    @property
    def noun(self) -> str:
        return noun(self.name)

    @property
    def main_table(self) -> str:
        """The stops, points or units."""
        return self.tables[0]

    @property
    def foreign_options(self) -> list[str]:
        """The input options that are of use only to other kinds."""
        every = dict.fromkeys(name for kind in KINDS.values() for name in kind.input_options)
        return [name for name in every if name not in self.input_options]

    def cell_faults(self, dataset: Dataset) -> list[Message]:
        """Every wrong cell, with the values `table`, `row` (from 0) and `column`."""
        faults: list[Message] = []
        self.read_cells(dataset, faults)
        return faults


_OF_PLACES = ("capacity", "matrix", "roads", "osrm", "geocoder")

ROUTING = ProblemKind(
    name="routing",
    tables=("stops", "vehicles", "depots"),
    options=RoutingOptions,
    input_options=("vehicles", "depots", "fleet", "depot", "durations", "single_tour", *_OF_PLACES),
    labels={
        "stops": Phrase("Stops"),
        "demand": Phrase("Demand"),
        "depots": Phrase("Depots"),
        "vehicles": Phrase("Vehicles"),
    },
    amend=with_fleet_and_depots,
    review=review_routing,
    build=routing_problem,
    read_cells=read_routing,
    inspect=inspect_routing,
    read_plan=read_routes,
    following_rows=closed_up,
    option_notes=idle_rules,
)
CLUSTERING = ProblemKind(
    name="clustering",
    tables=("points",),
    options=ClusteringOptions,
    count_option="clusters",
    implies_count=lambda dataset: any(are_facilities(dataset.tables["points"])),
    input_options=_OF_PLACES,
    labels={"points": Phrase("Points"), "weight": Phrase("Weight")},
    amend=with_capacity,
    build=clustering_problem,
    read_cells=read_points,
    inspect=inspect_points,
    read_plan=read_clusters,
    plan_of_names=lambda names, dataset, notes: clusters_of_names(names),
    option_notes=idle_capacities,
)
DISTRICTING = ProblemKind(
    name="districting",
    tables=("units",),
    optional_tables=("districts",),
    options=DistrictingOptions,
    count_option="districts",
    implies_count=is_count_implied,
    input_options=("join", "join_on", "gap", "district_table", "barriers"),
    labels={
        "units": Phrase("Units"),
        "edges": Phrase("Edges (pairs of neighbours)"),
        "components": Phrase("Components (pieces of land)"),
        "population": Phrase("Population"),
    },
    id_column=unit_id_column,
    amend=with_district_rules,
    build=districting_problem,
    read_cells=read_cells,
    inspect=inspect_units,
    read_plan=read_districts,
    plan_of_names=district_plan,
    option_notes=notes_on_columns,
)
KINDS = {kind.name: kind for kind in (ROUTING, CLUSTERING, DISTRICTING)}


def build_problem(
    dataset: Dataset, start: Plan | None = None, locked: frozenset[str] = frozenset()
) -> Problem:
    """`locked` names vehicles or districts of `start`. The first wrong cell is refused."""
    return KINDS[dataset.kind].build(dataset, start, locked)


def read_plan(
    path: Path | str, dataset: Dataset, column: str | None = None, notes: list[Message] | None = None
) -> Plan:
    """A plan that was made here or anywhere else. `column` names the groups, and `notes` gets any guesses."""
    context = ReadContext(Path(path), ReadOptions(columns={"group": column} if column else {}))
    plan = KINDS[dataset.kind].read_plan(context, open_source(context), dataset)
    if notes is not None:
        # The lines of a plan's KML are its routes, and no loss.
        notes += [note for note in context.warnings if note.kind != "other-shapes"]
    return plan


def plan_from_column(dataset: Dataset, column: str, notes: list[Message] | None = None) -> Plan:
    """The plan that a column of the main table holds. A blank cell is in no group."""
    kind = KINDS[dataset.kind]
    if kind.plan_of_names is None:
        raise Refusal(Message("bad-plan", "A column cannot hold routes. Give the plan as a file."))
    table = dataset.tables[kind.main_table]
    return kind.plan_of_names(
        table.columns[require_column(table, column)], dataset, [] if notes is None else notes
    )


def plan_columns(path: Path) -> list[str]:
    """Those of a plan that is a table or a map."""
    context = ReadContext(path, ReadOptions())
    source = open_source(context)
    if isinstance(source, Document) and source.is_graph:
        return list(next(iter(source.content["nodes"]), ()))
    return list(plan_table(context, source).columns)
