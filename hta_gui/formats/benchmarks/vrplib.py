"""TSPLIB and VRPLIB, with the sections that PyVRP and LKH add. A rule that is not understood is refused."""

from collections import defaultdict

from hta_gui.formats.benchmarks.lines import cut_off, routing_dataset
from hta_gui.formats.benchmarks.sections import Sections
from hta_gui.formats.benchmarks.solomon import with_pairs
from hta_gui.formats.data import cells, limits
from hta_gui.formats.data.dataset import Dataset, Matrix
from hta_gui.formats.data.options import ROUNDINGS, RoutingOptions
from hta_gui.formats.data.table import Table
from solvers import Message
from solvers.internal import Metric

_DISTANCES: dict[str, tuple[Metric, str]] = {
    "EUC": ("plane", "nearest"),
    "CEIL": ("plane", "ceiling"),
    "FLOOR": ("plane", "floor"),
    "EXACT": ("plane", "none"),
    "MAN": ("manhattan", "nearest"),
    "MAX": ("maximum", "nearest"),
    "ATT": ("att", "ceiling"),
    "GEO": ("geo", "floor"),
    "EXPLICIT": ("plane", "none"),
}
_NODE_SECTIONS = {
    "DEMAND_SECTION": "demand",
    "LINEHAUL_SECTION": "demand",
    "BACKHAUL_SECTION": "pickup",
    "SERVICE_TIME_SECTION": "service",
    "TIME_WINDOW_SECTION": "open close",
    "RELEASE_TIME_SECTION": "ready",
    "PRIZE_SECTION": "prize",
}
# Each is one value in the header, or a section with a line for each vehicle.
_FLEET_KEYS = {
    "CAPACITY": "capacity",
    "VEHICLES_DEPOT": "start",
    "VEHICLES_MAX_DURATION": "max_duration",
    "VEHICLES_MAX_DISTANCE": "max_distance",
    "VEHICLES_FIXED_COST": "fixed_cost",
    "VEHICLES_UNIT_DISTANCE_COST": "cost_per_km",
    "VEHICLES_MAX_RELOADS": "trips",
}
_TOURS = ("TSP", "ATSP", "TSPTW")
_OTHER_PROBLEMS = ("TOUR", "SOP", "HCP")
_FOR_DRAWING = ("DISPLAY_DATA_TYPE", "NODE_COORD_TYPE", "EDGE_WEIGHT_FORMAT")


def read_vrplib(text: str, file: str) -> Dataset:
    sections = Sections(text, file)
    variant = sections.word("TYPE", "CVRP" if "DEMAND_SECTION" in sections.bodies else "TSP")
    if variant in _OTHER_PROBLEMS:
        raise sections.bad_section("{file} is of type {name}, which is no routing problem.", name=variant)
    size = sections.count("DIMENSION")
    limits.STOPS.require(size - 1, file)
    if not sections.bodies:
        raise cut_off(file)
    if size < 2:
        raise sections.bad_section("{file} needs a DIMENSION of 2 or more. Add it.")
    ids = tuple(map(str, range(1, size + 1)))
    has_matrix = "EDGE_WEIGHT_SECTION" in sections.bodies
    weights = sections.word("EDGE_WEIGHT_TYPE", "EXPLICIT" if has_matrix else "EUC")
    if weights.partition("_")[0] not in _DISTANCES:
        template = "{file} has distances of type {name}. Give them as a matrix."
        raise sections.bad_section(template, name=weights)
    metric, rounding = _DISTANCES[weights.partition("_")[0]]
    # EUC_2D is used for several roundings, so the instances that are written here say which.
    rounding = next((way for way in ROUNDINGS if f"rounding {way}" in sections.comments), rounding)
    matrix = Matrix(ids, sections.matrix(size)) if weights == "EXPLICIT" else None
    nodes = _nodes(sections, ids, variant, "x y z" if weights.endswith("3D") else "x y")
    depots = _depot_rows(sections, ids, variant)
    if (matrix is None and "x" not in nodes.columns) or ("TW" in variant and "open" not in nodes.columns):
        raise sections.bad_section("{file} lacks its coordinates or its time windows. Is it cut off?")
    fleet = _fleet(sections, variant)
    nodes, fleet = _with_allowed_clients(
        sections, _with_required_stops(nodes), _with_reloads(sections, fleet)
    )
    fleet, most_vehicles = _at_any_depot(fleet, [ids[row] for row in depots])
    backhauls = variant == "VRPB"
    return routing_dataset(
        file,
        nodes.only_rows(sorted(set(range(size)) - set(depots))),
        fleet,
        nodes.only_rows(depots),
        options=RoutingOptions(
            rounding=rounding,
            backhauls=backhauls,
            backhauls_need_delivery=backhauls,
            most_vehicles=most_vehicles,
        ),
        metric=metric,
        distances=matrix,
        warnings=_left_over(sections),
    )


def _nodes(sections: Sections, ids: tuple[str, ...], variant: str, axes: str) -> Table:
    columns = {"id": ids, **sections.table("DISPLAY_DATA_SECTION", "x y", ids).columns}
    if service := sections.number("SERVICE_TIME"):
        columns["service"] = (service,) * len(ids)
    for section, names in {"NODE_COORD_SECTION": axes, **_NODE_SECTIONS}.items():
        columns |= sections.table(section, names, ids).columns
    both = sections.table("PICKUP_AND_DELIVERY_SECTION", "load open close service pickup demand", ids)
    if both.columns and variant.startswith("PDP"):
        # Here the last two numbers name a node's partner, and the first is its signed load.
        paired = both.with_column("after", both.column("pickup")).with_column("demand", both.column("load"))
        both = with_pairs(paired)
    # Without TW in the type, the two times only fill their places.
    return Table({**columns, **both.without("load", *([] if "TW" in variant else ["open", "close"])).columns})


def _depot_rows(sections: Sections, ids: tuple[str, ...], variant: str) -> list[int]:
    names = [word for row in sections.rows("DEPOT_SECTION") for word in row]
    if variant not in _TOURS and not sections.has_end and names[-1:] != ["-1"]:
        raise cut_off(sections.file)
    names = [name for name in dict.fromkeys(names) if name != "-1"] or ["1"]
    if unknown := sorted(set(names) - set(ids)):
        template = "DEPOT_SECTION of {file} names nodes that do not exist: {ids}."
        raise sections.bad_section(template, ids=unknown)
    return [int(name) - 1 for name in names]


def _fleet(sections: Sections, variant: str) -> Table:
    count = sections.count("VEHICLES") or sections.count("SALESMEN") or int(variant in _TOURS)
    shared = {column: value for key, column in _FLEET_KEYS.items() if (value := sections.number(key))}
    if float(longest := sections.number("DISTANCE") or "0"):
        shared["max_duration"] = longest  # it counts service too
    if variant == "OVRP":
        shared["end"] = "none"
    if any(name.startswith(("VEHICLES_", "CAPACITY_")) for name in sections.bodies):
        limits.VEHICLES.require(count, sections.file)
        ids = tuple(map(str, range(1, count + 1)))
        columns = {"id": ids, **{column: (value,) * count for column, value in shared.items()}}
        for key, column in _FLEET_KEYS.items():
            columns |= sections.table(key + "_SECTION", column, ids).columns
        fleet = Table(columns)
    else:
        fleet = Table.of_rows([{"count": str(count or cells.UNLIMITED), **shared}])
    if "fixed_cost" in fleet.columns and "cost_per_km" not in fleet.columns:
        return fleet.with_column("cost_per_km", ["1"] * len(fleet))
    return fleet


def _with_required_stops(nodes: Table) -> Table:
    """A prize of 0 marks a stop that must be served."""
    if "prize" not in nodes.columns:
        return nodes
    return nodes.with_column("prize", (text if cells.number(text) else "" for text in nodes.columns["prize"]))


def _with_reloads(sections: Sections, fleet: Table) -> Table:
    """The file counts reloads, which are one fewer than the trips. Each needs a depot."""
    depots = {vehicle: "; ".join(nodes) for vehicle, *nodes in sections.rows("VEHICLES_RELOAD_DEPOT_SECTION")}
    if not (depots or "trips" in fleet.columns):
        return fleet
    if unknown := sorted(set(depots) - set(fleet.column("id"))):
        template = "VEHICLES_RELOAD_DEPOT_SECTION of {file} names vehicles that do not exist: {ids}."
        raise sections.bad_section(template, ids=unknown)
    trips = [
        cells.number_text(cells.number(most) + 1) if most else cells.UNLIMITED
        for most in fleet.column("trips")
    ]
    if not depots:
        return fleet.with_column("trips", trips)
    places = [depots.get(name, "") for name in fleet.column("id")]
    allowed = (most if place else "1" for most, place in zip(trips, places, strict=True))
    return fleet.with_column("trips", allowed).with_column("reload_at", places)


def _at_any_depot(fleet: Table, depots: list[str]) -> tuple[Table, int | None]:
    """Equal vehicles that the file gives no depot may leave from any. Also gives how many may be used."""
    if (
        len(depots) == 1
        or "id" in fleet.columns
        or any(fleet.column("start"))
        or not fleet.column("count")[0].isdecimal()
    ):
        return fleet, None
    shared = {name: texts * len(depots) for name, texts in fleet.columns.items()}
    return Table({"id": tuple(depots), "start": tuple(depots), **shared}), int(fleet.columns["count"][0])


def _with_allowed_clients(sections: Sections, nodes: Table, fleet: Table) -> tuple[Table, Table]:
    """Each set of vehicles that may serve some client becomes a skill that just those vehicles have."""
    rows = sections.rows("VEHICLES_ALLOWED_CLIENTS_SECTION")
    if not rows:
        return nodes, fleet
    allowed = defaultdict(list)
    for vehicle, *clients in rows:
        for client in clients:
            allowed[client].append(vehicle)
    needs = [tuple(allowed[name]) for name in nodes.column("id")]
    skill = {group: f"site{number}" for number, group in enumerate(dict.fromkeys(needs), 1)}
    has = [";".join(skill[group] for group in skill if name in group) for name in fleet.column("id")]
    return nodes.with_column("skills", map(skill.__getitem__, needs)), fleet.with_column("skills", has)


def _left_over(sections: Sections) -> tuple[Message, ...]:
    if sections.bodies:
        template = "{file} has rules that cannot be kept: {names}. Delete them to plan without them."
        raise sections.bad_section(template, names=list(sections.bodies))
    if unknown := [key for key in sections.header if key not in _FOR_DRAWING]:
        template = "{names} in {file} {names:was|were} not used."
        return (Message("unused-keys", template, names=unknown, file=sections.file),)
    return ()
