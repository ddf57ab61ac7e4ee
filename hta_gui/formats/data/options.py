"""What the user says about an input: how to read it, and what is asked of the plan."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from hta_gui.formats.data import cells
from hta_gui.formats.data.limits import DAYS
from solvers import Message, Refusal
from solvers.internal import Phrase, Settings, setting

TIME_UNITS = ("minutes", "seconds", "hours", "hhmm")
ROUNDINGS = ("none", "nearest", "floor", "floor1", "ceiling")
TABLE_JOBS = ("sizes", "centres")
_FURTHER = re.compile(r"(.+?)=\s*(\d{1,9}(?:\.\d*)?(?:e-\d+)?|\.\d+)\s*%?(?:; |$)", re.DOTALL)
_ROUNDING_HELP = Phrase("How each distance is rounded. Benchmark files differ in this.")


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """Each field is the command line's option of that name."""

    problem: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # role → name; also --population and --id
    where: Mapping[str, str] = field(default_factory=dict)
    sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    crs: str | None = None
    vehicles: Path | None = None
    depots: Path | None = None
    capacity: float | None = None
    fleet: int | None = None
    depot: tuple[float, float] | None = None  # latitude and longitude; for a table of x and y, x and y
    matrix: Path | None = None
    durations: Path | None = None
    single_tour: bool = False
    instance: int | None = None
    join: Path | None = None
    join_on: tuple[str, str] | None = None  # the map's column, the table's column
    times: str | None = None  # what a plain number means in a column of times: one of TIME_UNITS
    hidden_rows: bool = False  # read the rows that a workbook hides
    gap: float | None = None
    district_table: Path | None = None
    barriers: Path | None = None


@dataclass(frozen=True)
class RoutingOptions(Settings):
    objective: str = setting(
        "distance",
        "Aim",
        "The least distance (or cost, if vehicles have costs), the fewest vehicles first, or the least time.",
        choices=("distance", "vehicles-first", "time"),
    )
    days: int = setting(
        1, "Days", "Plan several days, for stops with visits or allowed days.", low=1, high=DAYS.most
    )
    speed: float | None = setting(
        None, "Speed", "Distance per hour, for vehicles with no speed of their own.", of=float, low=0.001
    )
    balance: bool = setting(
        False, "Balance workloads", "Share the work among all the vehicles, with hours close together."
    )
    backhauls: bool = setting(False, "Deliver before collecting", "All deliveries come before any pickup.")
    backhauls_need_delivery: bool = setting(False, "No pickup-only routes", "Every route delivers something.")
    no_empty_day: bool = setting(False, "A tour every day", "No day may be without a route.")
    rounding: str = setting("none", "Rounding", _ROUNDING_HELP, choices=ROUNDINGS)
    trips: str = setting(
        "1", "Trips", "How often a vehicle may load in a day, or “unlimited”, unless its row says otherwise."
    )
    late_minutes: float = setting(
        0.0, "Minutes late", "How long after closing service may start, unless a stop's row says otherwise."
    )
    late_cost: float = setting(1.0, "Cost of a late minute", "What each late minute adds to the objective.")
    max_ride: float | None = setting(
        None,
        "Longest ride",
        "The most minutes aboard, unless a stop's row says otherwise.",
        of=float,
        is_limit=True,
    )
    timing: str = setting(
        "early",
        "Timing",
        "Serve stops as soon as possible, or time each route backwards from its latest end.",
        choices=("early", "late"),
    )
    most_vehicles: int | None = setting(
        None, "Most vehicles", "How many of the fleet may be used on one day.", of=int, low=1, is_limit=True
    )
    add_priorities: bool = setting(
        False, "Add up priorities", "Serve the largest sum of priorities, as VROOM does."
    )
    long_routes_rest: bool = setting(
        True, "Breaks on long routes", "A route of over six hours takes its breaks, whenever it leaves."
    )
    compulsory_breaks: bool = setting(
        False, "Always take breaks", "Every route takes all its breaks, on the road if need be, as in VROOM."
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if not cells.parses(cells.trips, self.trips):
            template = "The trips cannot be “{text}”. Give 1 or more, or “unlimited”."
            raise Refusal(Message("bad-setting", template, text=self.trips))


@dataclass(frozen=True)
class ClusteringOptions(Settings):
    clusters: int | None = setting(None, "Groups", "How many groups to make.", of=int, low=1)
    capacity: float | None = setting(
        None,
        "Capacity",
        "The most that a group may weigh. Without one there is no limit.",
        of=float,
        high=1e15,
    )
    rounding: str = setting("none", "Rounding", _ROUNDING_HELP, choices=ROUNDINGS)


@dataclass(frozen=True)
class DistrictingOptions(Settings):
    """Options that name a column of the units are empty when they are not used."""

    districts: int | None = setting(None, "Districts", "How many districts to draw.", of=int, low=1)
    tolerance: float = setting(
        1.0, "Tolerance (%)", "How far a district may be above or below the ideal population.", high=1000
    )
    population: str = setting("", "Population", "The column that is shared out equally.")
    objective: str = setting(
        "cut-edges",
        "Compactness",
        "What makes a district compact. The least distance is that of all people to their district's centre.",
        choices=("cut-edges", "perimeter", "polsby-popper", "distance", "dispersion", "inertia"),
    )
    keep_whole: str = setting("", "Keep whole", "Split as few of this column's areas as possible.")
    start_column: str = setting("", "Start from", "A column that holds a plan, which may be half drawn.")
    lock_column: str = setting(
        "", "Locked units", "Units with a true value here stay in their start district."
    )
    least_change: bool = setting(False, "Least change", "Move as few people as possible from the start.")
    allow_enclaves: bool = setting(False, "Allow enclaves", "A district may lie wholly inside another.")
    job: str = setting(
        "equal",
        "Draw",
        "What is asked of the districts' sizes.",
        choices=("equal", "about", "largest", *TABLE_JOBS),
    )
    target_size: float | None = setting(
        None,
        "Size",
        "There are as many equal districts as this goes into the population, rounded.",
        of=float,
        low=1e-9,
        high=1e15,
    )
    max_size: float | None = setting(
        None,
        "Largest size",
        "No district may have more. It takes the place of the tolerance.",
        of=float,
        low=1e-9,
        high=1e15,
        is_limit=True,
    )
    min_size: float | None = setting(
        None,
        "Smallest size",
        "No district may have less. It takes the place of the tolerance.",
        of=float,
        high=1e15,
        is_limit=True,
    )
    also_balance: str = setting(
        "", "Also balanced", "Further columns, each with its own tolerance in per cent."
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if _FURTHER.sub("", self.also_balance):
            template = "“{text}” is no column with a tolerance. Give one such as revenue=5."
            raise Refusal(Message("bad-setting", template, text=self.also_balance))

    @property
    def further(self) -> list[tuple[str, float]]:
        """The columns of `also_balance`, and their tolerances."""
        return [(name.strip(), float(percent)) for name, percent in _FURTHER.findall(self.also_balance)]

    @property
    def uses_table(self) -> bool:
        """The district table is kept while another job is chosen, but plays no part."""
        return self.job in TABLE_JOBS


def further_text(further: Iterable[tuple[str, float | str]]) -> str:
    """The value of `also_balance` for these columns and tolerances."""
    return "; ".join(f"{name}={p if isinstance(p, str) else cells.number_text(p)}" for name, p in further)


Options = RoutingOptions | ClusteringOptions | DistrictingOptions
