"""Solomon's files with time windows, and Li and Lim's with pickups and deliveries."""

from hta_gui.formats.benchmarks.lines import Lines, cut_off, routing_dataset, table_of
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions, RoutingOptions
from hta_gui.formats.data.table import Table

_COLUMNS = "id x y demand open close service"


def read_solomon(lines: Lines) -> Dataset:
    lines.skip_words()
    if lines.peek_width() == 1:  # a name that is a number
        lines.take(1)
        lines.skip_words()
    fleet = table_of("count capacity", [lines.take(2)])
    lines.skip_words()
    depot = table_of(_COLUMNS, [lines.take(7)])
    stops = table_of(_COLUMNS, [lines.take(7), *lines.rest(7)])
    return routing_dataset(lines.file, stops, fleet, depot, options=RoutingOptions())


def read_li_lim(lines: Lines, options: ReadOptions) -> Dataset:
    # The third number is a speed, which some copies give as 0 and every paper takes as 1.
    fleet = table_of("count capacity", [lines.take(3)])
    depot = table_of(_COLUMNS, [lines.take(9)])
    nodes = table_of(_COLUMNS + " after delivery", [lines.take(9), *lines.rest(9)])
    if {*nodes.column("after"), *nodes.column("delivery")} - {"0", *nodes.column("id")}:
        raise cut_off(lines.file)
    stops = with_pairs(nodes.without("delivery"))
    asked = RoutingOptions(objective="vehicles-first")
    return routing_dataset(lines.file, stops, fleet, depot, options=asked)


def with_pairs(nodes: Table) -> Table:
    """From signed loads, where a delivery is negative, and `after`, where 0 is none."""
    loads = nodes.column("demand")
    return (
        nodes.with_column("demand", (load[1:] if load.startswith("-") else "" for load in loads))
        .with_column("pickup", ("" if load.startswith("-") else load for load in loads))
        .with_column("after", ("" if pickup == "0" else pickup for pickup in nodes.column("after")))
    )
