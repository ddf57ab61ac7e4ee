"""What every reader gives, and what the editors change: tables of text, options, and any geometry."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from numpy.typing import NDArray

from hta_gui.formats.data.columns import base_role, parts_of
from hta_gui.formats.data.options import Options
from hta_gui.formats.data.table import Table
from hta_gui.geo.barred import Barriers
from solvers import Message
from solvers.clustering import ClusteringPlan
from solvers.districting import DistrictingPlan, UnitGraph
from solvers.internal import ClusteringReport, DistrictingReport, Floats, Metric, RoutingReport
from solvers.routing import RoutingPlan

Report = RoutingReport | ClusteringReport | DistrictingReport
Plan = RoutingPlan | ClusteringPlan | DistrictingPlan


@dataclass(frozen=True, eq=False)
class Matrix:
    """Rows and columns go by id, so that the matrix outlives edits of the tables."""

    ids: tuple[str, ...]
    values: Floats  # infinity where there is no way


class Profile(NamedTuple):
    """How some vehicles travel, in place of the dataset's own matrices."""

    distances: Matrix | None = None
    durations: Matrix | None = None
    costs: Matrix | None = None


@dataclass(frozen=True, eq=False)
class Reading:
    """A table as its file has it, to be shown beside what was understood. Projects do not keep it."""

    typed: Table  # with the file's own names and spelling
    ids: tuple[str, ...]  # that its rows were given
    units: Mapping[str, str] = field(
        default_factory=dict
    )  # role → the unit that its plain numbers were read in


@dataclass(frozen=True, eq=False, kw_only=True)
class Dataset:
    """Routing has the tables `stops`, `vehicles` and `depots`; clustering `points`; districting `units`,
    and `districts` once the user has any to list.

    Columns with a role have its standard name, with numbers and times in standard spelling, and the other
    columns follow as they were. `units` keeps the file's own names, and `roles["id"]` says which is the id.
    """

    kind: str
    name: str
    tables: Mapping[str, Table]
    options: Options
    roles: Mapping[str, str] = field(default_factory=dict)  # role → the column of the file that has it
    warnings: tuple[Message, ...] = ()
    metric: Metric = "plane"  # on the globe positions are in `lat` and `lon`, otherwise in `x` and `y`
    distances: Matrix | None = None
    durations: Matrix | None = None
    graph: UnitGraph | None = None
    shapes: NDArray[Any] | None = None  # a shapely polygon for each unit, in `crs` like the graph's centres
    crs: str | None = None  # of `shapes`, as WKT; None for plain x and y
    source_crs: str | None = None  # the file's own, as WKT, to write a map back in
    readings: Mapping[str, Reading] = field(default_factory=dict)  # by the table that the file was read for
    # Each table that was edited, as its file gave it. A revised file can then be told from the edits.
    originals: Mapping[str, Table] = field(default_factory=dict)
    costs: Matrix | None = None
    profiles: Mapping[str, Profile] = field(default_factory=dict)
    midnight: int = 0  # the timestamp from which a VROOM file's times are counted
    start: RoutingPlan | None = None  # that came with the file. A document takes it over.
    gap: float = 0.0  # the widest street across which the graph's units are neighbours
    barriers: Barriers | None = None  # the graph is without what they cut

    @property
    def own_profile(self) -> Profile:
        return Profile(self.distances, self.durations, self.costs)

    @property
    def matrices(self) -> list[Matrix]:
        return [
            matrix for profile in (self.own_profile, *self.profiles.values()) for matrix in profile if matrix
        ]

    def with_table(self, name: str, table: Table) -> "Dataset":
        return replace(self, tables={**self.tables, name: table})


def roles_in(dataset: Dataset, table: str) -> dict[str, str]:
    """Role → the file's column, for one table. Depots that are rows of the stops have the stops' columns."""
    own = {key.partition(".")[2]: name for key, name in dataset.roles.items() if key.startswith(f"{table}.")}
    return (
        own
        if own or table == "vehicles"
        else {key: name for key, name in dataset.roles.items() if "." not in key}
    )


def file_column(dataset: Dataset, table: str, column: str) -> str | None:
    """What the user's file calls a standard column, if it came from one."""
    roles = roles_in(dataset, table)
    wholes = (role for own in (column, base_role(column)) for role in roles if own in parts_of(role))
    whole = next(wholes, "")
    return roles.get(column) or roles.get(whole) or roles.get(column.replace("pickup", "demand", 1))
