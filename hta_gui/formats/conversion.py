"""`--problem`: reads an input as another kind of problem than its own."""

from collections.abc import Callable
from dataclasses import replace

from hta_gui.formats.data.cells import number_text
from hta_gui.formats.data.columns import load_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.data.options import ClusteringOptions, DistrictingOptions, RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.problem import read_units
from hta_gui.formats.tables.positions import dataset_of_places, on_the_globe
from hta_gui.formats.tables.stops import ANY_FLEET


def as_kind(context: ReadContext, dataset: Dataset, kind: str) -> Dataset:
    if kind == dataset.kind:
        return dataset
    convert = _CONVERSIONS.get((dataset.kind, kind))
    if converted := convert and convert(dataset):
        return converted
    template = "{file} holds a {own} problem, and cannot be read as a {kind} problem. Leave out --problem."
    raise context.refusal("wrong-kind", template, own=noun(dataset.kind), kind=noun(kind))


def _stops_as_points(dataset: Dataset) -> Dataset:
    assert isinstance(dataset.options, RoutingOptions)
    stops = dataset.tables["stops"]
    first_load = next(iter(load_columns(stops, "demand").values()), "")
    tables = {"points": stops.with_column("weight", stops.column(first_load))}
    options = ClusteringOptions(rounding=dataset.options.rounding)
    return replace(dataset, kind="clustering", tables=tables, options=options)


def _points_as_stops(dataset: Dataset) -> Dataset:
    assert isinstance(dataset.options, ClusteringOptions)
    points = dataset.tables["points"]
    stops = points.with_column("demand", points.column("weight")).without("weight")
    tables = {"stops": stops, "vehicles": ANY_FLEET, "depots": Table()}
    options = RoutingOptions(rounding=dataset.options.rounding)
    return replace(dataset, kind="routing", tables=tables, options=options)


def _units_as_points(dataset: Dataset) -> Dataset | None:
    """None for a dual graph, whose units have no shapes to take centres from."""
    if dataset.shapes is None:
        return None
    assert isinstance(dataset.options, DistrictingOptions)
    assert dataset.graph is not None
    assert dataset.graph.centres is not None
    ids, weights, _ = read_units(dataset, [])
    x, y = (tuple(map(number_text, axis)) for axis in dataset.graph.centres.T)
    points = on_the_globe(Table({"id": tuple(ids), "x": x, "y": y}), dataset.crs)
    roles = {"id": dataset.roles["id"]}
    if population := dataset.options.population:
        points, roles["weight"] = points.with_column("weight", map(number_text, weights)), population
    return dataset_of_places("clustering", dataset.name, {"points": points}, ClusteringOptions(), roles=roles)


_CONVERSIONS: dict[tuple[str, str], Callable[[Dataset], Dataset | None]] = {
    ("routing", "clustering"): _stops_as_points,
    ("clustering", "routing"): _points_as_stops,
    ("districting", "clustering"): _units_as_points,
}
