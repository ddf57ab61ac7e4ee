"""How much is read. Each limit is far above real use, and is tested before memory is taken."""

from collections.abc import Mapping
from dataclasses import dataclass

from solvers import Message, Refusal

WIDEST_GAP = 10_000  # metres
MEGABYTE = 1_000_000
SPARE_ROWS = 100  # titles, headers and totals do not count towards a limit


@dataclass(frozen=True)
class Limit:
    most: int
    template: str

    def require(self, count: float, file: str) -> None:
        if count > self.most:
            raise Refusal(Message("too-large", self.template, file=file, count=count, most=self.most))


TEXT_MEGABYTES = Limit(200, "{file} has {count} MB; a table or text file may have {most} MB. Split it.")
JSON_MAP_MEGABYTES = Limit(500, "{file} has {count} MB; GeoJSON may have {most} MB. Save it as a GeoPackage.")
MAP_MEGABYTES = Limit(2_000, "{file} has {count} MB; a map may have {most} MB. Simplify or split it.")
UNPACKED_MAP_MEGABYTES = Limit(4_000, "{file} unpacks to {count} MB; the limit is {most} MB. Split it.")
UNPACKED_SHEET_MEGABYTES = Limit(500, UNPACKED_MAP_MEGABYTES.template)
ROWS = Limit(1_000_000, "{file} has {count} rows; the limit is {most}. Split it.")
CELLS = Limit(30_000_000, "{file} spans {count} cells; the limit is {most}. Delete unused rows and columns.")
SHEET_CELLS = Limit(10_000_000, CELLS.template)
UNITS = Limit(500_000, "{file} has {count} units; the limit is {most}. Take a part with --where.")
DISTRICTS = Limit(10_000, "{file} lists {count} districts; the limit is {most}. Is it a table of units?")
BARRIERS = Limit(
    100_000, "{file} has {count} lines; the limit is {most}. Keep only the rivers and main roads."
)
STOPS = Limit(50_000, "{file} has {count} or more stops; the limit is {most}. Split it, or use --where.")
VEHICLES = Limit(10_000, "{file} lists {count} vehicles; the limit is {most}. Give equal ones a count.")
MATRIX_PLACES = Limit(5_000, "{file} has a matrix of {count} places; the limit is {most}. Use coordinates.")
WINDOWS = Limit(99, "{file} has a stop with {count} time windows; the limit is {most}. Join some.")
DAYS = Limit(62, "{file} plans {count} days; the limit is {most}. Plan a shorter period.")


def features_of(where: Mapping[str, str]) -> Limit:
    """With `where`, a file may hold more than the map that is taken from it."""
    return ROWS if where else UNITS
