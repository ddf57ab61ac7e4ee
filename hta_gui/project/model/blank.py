"""Problems with nothing in them yet, to be drawn on the map."""

from hta_gui.formats.data.cells import UNLIMITED
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ClusteringOptions, RoutingOptions
from hta_gui.formats.data.table import Table
from hta_gui.project.model.content import Content
from hta_gui.words import tr


def blank_routes() -> Content:
    fleet = Table({"count": (UNLIMITED,), "capacity": ("10",)})
    tables = {"stops": _empty("demand"), "vehicles": fleet, "depots": _empty()}
    return Content(Dataset(kind="routing", name=tr("New routes"), tables=tables, options=RoutingOptions()))


def blank_groups() -> Content:
    tables, options = {"points": _empty("weight")}, ClusteringOptions(clusters=2)
    return Content(Dataset(kind="clustering", name=tr("New groups"), tables=tables, options=options))


def _empty(*more: str) -> Table:
    return Table(dict.fromkeys(("id", "x", "y", *more), ()))
