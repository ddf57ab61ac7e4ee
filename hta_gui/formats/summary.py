"""What was read, for `hta inspect`."""

import math
from typing import Any

from hta_gui.column_titles import column_title
from hta_gui.formats.clustering.problem import read_points
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.districting.problem import read_units
from hta_gui.formats.routing.problem import read_routing
from hta_gui.geo.islands import pieces_of
from hta_gui.words import number, tr
from solvers import Message
from solvers.internal import Phrase

_MOST_FAULTS = 20
_LABELS = {
    "routing": {
        "stops": Phrase("Stops"),
        "demand": Phrase("Demand"),
        "depots": Phrase("Depots"),
        "vehicles": Phrase("Vehicles"),
    },
    "clustering": {"points": Phrase("Points"), "weight": Phrase("Weight")},
    "districting": {
        "units": Phrase("Units"),
        "edges": Phrase("Edges (pairs of neighbours)"),
        "components": Phrase("Components (pieces of land)"),
        "population": Phrase("Population"),
    },
}
_IF_NONE = {"vehicles": Phrase("as many as needed"), "population": Phrase("not chosen")}


def inspect_json(dataset: Dataset) -> dict[str, Any]:
    figures, notes = _inspected(dataset)
    return {
        "problem": dataset.kind,
        **figures,
        "columns": dict(dataset.roles),
        "warnings": list(map(str, notes)),
    }


def inspect_rows(dataset: Dataset) -> tuple[list[tuple[str, str]], list[Message]]:
    """The same for people: labels and values in their language, and the warnings."""
    figures, notes = _inspected(dataset)
    rows = [(tr("Problem"), tr(noun(dataset.kind)))]
    for key, label in _LABELS[dataset.kind].items():
        rows.append((tr(label), tr(_IF_NONE[key]) if figures[key] is None else number(figures[key])))
    for key, column in dataset.roles.items():
        table, _, role = key.rpartition(".")
        template = "Column for {role} ({table})" if table else "Column for {role}"
        rows.append((tr(template, role=column_title(role), table=noun(table)), column))
    return rows, notes


def _inspected(dataset: Dataset) -> tuple[dict[str, Any], list[Message]]:
    """Wrong cells count as empty in the totals, and are listed among the warnings."""
    faults: list[Message] = []
    figures = {"routing": _routing, "clustering": _clustering, "districting": _districting}
    counts = figures[dataset.kind](dataset, faults)
    if len(faults) > _MOST_FAULTS:
        template = "{count} more {count:cell is|cells are} wrong."
        faults[_MOST_FAULTS:] = [Message("more-faults", template, count=len(faults) - _MOST_FAULTS)]
    return counts, [*dataset.warnings, *faults]


def _routing(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    parts = read_routing(dataset, faults)
    counts = [vehicle.count for vehicle in parts.vehicles]
    first = next((index for index, load in enumerate(parts.loads) if load.demand), None)
    return {
        "stops": len(parts.stops),
        "demand": 0 if first is None else tidy(math.fsum(stop.demand[first] for stop in parts.stops)),
        "depots": len(parts.depots),
        "vehicles": None if None in counts else sum(filter(None, counts)),
    }


def _clustering(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    ids, _, weights = read_points(dataset, faults)
    total = tidy(math.fsum(weights))
    return {"points": len(ids), "weight": total, "stops": len(ids), "demand": total}


def _districting(dataset: Dataset, faults: list[Message]) -> dict[str, Any]:
    assert dataset.graph is not None
    assert isinstance(dataset.options, DistrictingOptions)
    ids, population, _ = read_units(dataset, faults)
    return {
        "units": len(ids),
        "edges": len(dataset.graph.edges),
        "components": int(pieces_of(dataset.graph).max()) + 1,
        "population": tidy(math.fsum(population)) if dataset.options.population else None,
        "links": [[ids[one], ids[other]] for one, other in dataset.graph.links.tolist()],
    }
