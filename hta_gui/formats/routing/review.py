"""Doubts about stops and vehicles that were read without fault."""

from itertools import compress

from hta_gui.column_titles import column_title
from hta_gui.formats.data import cells
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.days import is_bare_list, patterns
from hta_gui.formats.data.table import Table
from hta_gui.formats.routing.fleet import with_shifts_filled
from hta_gui.formats.routing.loads import loads_of


def review_routing(context: ReadContext, dataset: Dataset) -> None:
    fleet = with_shifts_filled(dataset.tables["vehicles"])
    _note_fleet(context, dataset, fleet)
    _note_free_vehicles(context, fleet)
    _note_listed_days(context, dataset)


def _note_fleet(context: ReadContext, dataset: Dataset, fleet: Table) -> None:
    depots = dataset.tables["depots"]
    loads = loads_of(dataset.tables["stops"], fleet)
    if any(load.capacity for load in loads):
        if free := [load.demand or load.pickup for load in loads if not load.capacity]:
            template = "No vehicle has a capacity for {columns}, so any amount fits."
            context.warn("unlimited-load", template, columns=list(map(column_title, free)))
        elif not any(load.demand or load.pickup for load in loads):
            template = (
                "The stops have no load, so the capacity limits nothing. Name one with --column demand=NAME."
            )
            context.warn("no-load", template)
    for name in filter(None, (load.capacity for load in loads)):
        capacities = zip(fleet.column("id"), fleet.column(name), strict=True)
        if blank := [vehicle for vehicle, cell in capacities if not cell]:
            template = "{column} is empty for {ids}, which means no limit."
            context.warn("no-capacity", template, column=column_title(name), ids=blank)
    everywhere = fleet.column("count") == (cells.UNLIMITED,) and not any(fleet.column("id"))
    if len(depots) > 1 and not everywhere and not all(fleet.column("start")):
        template = (
            "Vehicles with no start leave from the first depot, {id}. Name their depots in a column “start”."
        )
        context.warn("first-depot", template, id=depots.column("id")[0])


def _note_free_vehicles(context: ReadContext, fleet: Table) -> None:
    costs = [
        texts for name, texts in fleet.columns.items() if name == "fixed_cost" or name.startswith("cost_per")
    ]
    ids = fleet.column("id")
    costed = {name for texts in costs for name in compress(ids, texts)}
    if costed and (free := [name for name in dict.fromkeys(ids) if name not in costed]):
        template = (
            "No cost is given for {ids}, which {ids:drives|drive} for free, and so {ids:is|are} used first."
        )
        context.warn("no-cost", template, ids=free)


def _note_listed_days(context: ReadContext, dataset: Dataset) -> None:
    stops = dataset.tables["stops"]
    rows = zip(stops.column("days"), stops.column("visits"), strict=True)
    uncounted = {text for text, visits in rows if not visits}
    if listed := [text for text in uncounted if is_bare_list(text) and cells.parses(patterns, text)]:
        template = (
            "“{text}” was read as one visit, on any of those days. For a visit on each, "
            "join the days with +, or give the number in a column “{visits}”."
        )
        context.warn("listed-days", template, text=min(listed), visits=column_title("visits"))
