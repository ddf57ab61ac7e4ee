"""The options that several commands share."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from hta_gui.formats.data.limits import WIDEST_GAP
from hta_gui.formats.data.options import TIME_UNITS
from hta_gui.formats.kinds import KINDS
from hta_gui.words import tr, without_decimal_comma

_Command = TypeVar("_Command", bound=Callable[..., Any])
FILE = click.Path(path_type=Path, dir_okay=True, readable=False)


class _Pair(click.ParamType):  # type: ignore[type-arg]
    name = "NAME=VALUE"

    def convert(
        self, value: str, param: click.Parameter | None, ctx: click.Context | None
    ) -> tuple[str, str]:
        name, equals, text = value.partition("=")
        if not (name.strip() and equals):
            self.fail(
                tr("“{value}” needs the form {form}.", value=value, form=param and param.metavar), param, ctx
            )
        return name.strip(), text


class _Position(click.ParamType):  # type: ignore[type-arg]
    name = "LAT,LON"

    def convert(
        self, value: str, param: click.Parameter | None, ctx: click.Context | None
    ) -> tuple[float, float]:
        try:
            first, second = map(float, value.split(","))
        except ValueError:
            first = second = math.nan
        if not math.isfinite(first + second):
            self.fail(tr("“{value}” is not two numbers such as -15.81,-47.96.", value=value), param, ctx)
        return first, second


PAIR = _Pair()


def _metres(typed: str) -> float:
    if not 0 <= (metres := float(without_decimal_comma(typed))) <= WIDEST_GAP:
        raise click.BadParameter(tr("Give 0 to {most} metres.", most=WIDEST_GAP))
    return metres


def _together(*options: Callable[[Any], Any]) -> Callable[[_Command], _Command]:
    def decorate(command: _Command) -> _Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def _switch(name: str, help: str) -> Callable[[Any], Any]:
    """None unless it is given, so that a project's own choice stands."""
    return click.option(name, flag_value=True, default=None, help=help)


json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object and nothing else.")

budget_options = _together(
    click.option(
        "--seconds",
        type=without_decimal_comma,
        metavar="S",
        help="Time for construction and search; auto takes 10.",
    ),
    click.option("--iterations", metavar="N", help="Stop after N iterations. A seed then fixes the plan."),
    click.option("--threads", metavar="N", help="Cores for one run."),
)

input_options = _together(
    click.option(
        "--problem", type=click.Choice(list(KINDS)), help="The kind of problem, if the file misleads."
    ),
    click.option(
        "--column", "columns", type=PAIR, multiple=True, metavar="ROLE=NAME", help="A column's role."
    ),
    click.option("--where", type=PAIR, multiple=True, metavar="COLUMN=VALUE", help="Keep only these rows."),
    click.option("--sheet", metavar="NAME", help="The sheet of a workbook, or the layer of a GeoPackage."),
    click.option("--encoding", metavar="NAME", help="Such as utf-8 or latin-1."),
    click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark."),
    click.option(
        "--times", type=click.Choice(TIME_UNITS), help="What a plain number means in a column of times."
    ),
    _switch("--hidden-rows", help="Read the rows that a workbook hides or filters out, too."),
    click.option("--crs", metavar="CODE", help="The coordinate system, such as EPSG:31983."),
    click.option("--rounding", metavar="none|nearest|floor|floor1|ceiling", help="Of each distance."),
    click.option(
        "--objective",
        metavar="NAME",
        help="Routing: distance, vehicles-first or time. "
        "Districting: cut-edges, perimeter, polsby-popper, distance, dispersion or inertia.",
    ),
    click.option("--vehicles", type=FILE, metavar="FILE", help="Routing: a table of vehicles."),
    click.option("--depots", type=FILE, metavar="FILE", help="Routing: a table of depots."),
    click.option("--capacity", type=click.FloatRange(0), metavar="Q", help="Of each vehicle or cluster."),
    click.option(
        "--fleet", type=click.IntRange(1), metavar="N", help="Routing: the number of equal vehicles."
    ),
    click.option("--depot", type=_Position(), help="Routing: where vehicles start and end."),
    click.option(
        "--speed", type=without_decimal_comma, metavar="KMH", help="Routing: of vehicles without their own."
    ),
    click.option("--days", metavar="N", help="Routing: days to plan."),
    click.option("--trips", metavar="N|unlimited", help="Routing: how often a vehicle may load in a day."),
    click.option(
        "--late-minutes",
        type=without_decimal_comma,
        metavar="MINUTES",
        help="Routing: how late service may start.",
    ),
    click.option(
        "--late-cost",
        type=without_decimal_comma,
        metavar="COST",
        help="Routing: of each late minute; 1 by default.",
    ),
    click.option(
        "--max-ride", type=without_decimal_comma, metavar="MINUTES", help="Routing: the longest time aboard."
    ),
    click.option(
        "--timing", metavar="early|late", help="Routing: late times each route back from its latest end."
    ),
    _switch("--balance", help="Routing: share the work among all the vehicles, with hours close together."),
    _switch("--backhauls", help="Routing: all deliveries before any pickup."),
    _switch("--single-tour", help="Routing: read a periodic file as a period TSP."),
    click.option(
        "--matrix", type=FILE, metavar="FILE", help="Distances, with ids in the first row and column."
    ),
    click.option("--durations", type=FILE, metavar="FILE", help="Minutes, laid out like --matrix."),
    click.option(
        "--roads", type=FILE, metavar="FILE", help="Travel on the roads of an OpenStreetMap extract."
    ),
    click.option("--osrm", metavar="URL", help="Travel on the roads of this OSRM server."),
    click.option("--geocoder", metavar="URL", help="Look up addresses on this Nominatim server."),
    click.option(
        "--instance", type=click.IntRange(1), metavar="N", help="Which problem of a file with several."
    ),
    click.option("--clusters", metavar="P", help="Clustering: how many."),
    click.option("--districts", metavar="K", help="Districting: how many."),
    click.option(
        "--district-table", type=FILE, metavar="FILE", help="Districting: each one's seats, size or centre."
    ),
    click.option(
        "--target-size",
        type=without_decimal_comma,
        metavar="Q",
        help="Districting: as many as are about this large.",
    ),
    click.option(
        "--max-size",
        type=without_decimal_comma,
        metavar="Q",
        help="Districting: none larger. With no --districts, as few as possible.",
    ),
    click.option("--min-size", type=without_decimal_comma, metavar="Q", help="Districting: none smaller."),
    click.option(
        "--also-balance",
        type=PAIR,
        multiple=True,
        metavar="COLUMN=PERCENT",
        help="Districting: a further quantity, with its own tolerance.",
    ),
    click.option(
        "--barriers", type=FILE, metavar="FILE", help="Districting: lines that no district crosses."
    ),
    click.option(
        "--gap", type=_metres, metavar="METRES", help="Districting: units are neighbours across this much."
    ),
    click.option("--population", metavar="COLUMN", help="Districting: the quantity to balance."),
    click.option("--id", metavar="COLUMN", help="The column of ids."),
    click.option(
        "--tolerance",
        type=without_decimal_comma,
        metavar="PERCENT",
        help="Districting: above and below the ideal; 1 by default.",
    ),
    click.option(
        "--join", type=FILE, metavar="FILE", help="Districting: a table to join to the map or project."
    ),
    click.option("--join-on", type=PAIR, metavar="MAPCOLUMN=TABLECOLUMN", help="The columns that match."),
    _switch("--allow-enclaves", help="Districting: a district may lie inside another."),
    click.option(
        "--keep-whole", metavar="COLUMN", help="Districting: split as few of these areas as possible."
    ),
    click.option(
        "--start", type=FILE, metavar="PLAN", help="A plan to start from, or a project on an earlier map."
    ),
    click.option(
        "--start-column", metavar="COLUMN", help="Districting: a column with the plan to start from."
    ),
    click.option("--lock", multiple=True, metavar="NAME", help="A vehicle or district that keeps its start."),
    click.option("--lock-column", metavar="COLUMN", help="Districting: true for units that must stay."),
    _switch("--least-change", help="Districting: move as few people as possible from the start."),
)
