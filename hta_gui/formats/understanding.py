"""What was understood of each column, beside what was typed. The import dialog and `hta inspect` show it."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import LOADS, PARTS_OF_ROLES, STANDARD_COLUMNS, base_role, parts_of
from hta_gui.formats.data.dataset import Dataset, roles_in
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.fits import TIMES
from hta_gui.formats.values.durations import DURATIONS, break_time
from hta_gui.formats.values.windows import window_text
from hta_gui.words import number, tr, with_local_mark
from solvers.internal import Phrase

FIRST_ROWS = 50
_EXAMPLES = 3
_SEARCHED_ROWS = 2_000
_SUMMED = (*LOADS, "weight", "population", "service", "count")
_UNITS = dict.fromkeys(DURATIONS, Phrase("min"))


@dataclass(frozen=True, kw_only=True)
class Understood:
    table: str
    role: str
    column: str  # in the file
    readings: Sequence[str] = ()  # of the file's first rows; "" where that is just what was typed
    examples: Sequence[tuple[str, str]] = ()  # what was typed, and its reading
    low: float | None = None
    high: float | None = None
    total: float | None = None
    unit: str = ""
    is_time: bool = False
    area: str = ""  # for a column of whole positions, which has no one range

    @property
    def range_text(self) -> str:
        if self.low is None or self.high is None:
            return self.area
        ends = (cells.time_text(end) if self.is_time else _figure(end) for end in (self.low, self.high))
        return _with_unit(" … ".join(dict.fromkeys(ends)), self.unit)

    @property
    def total_text(self) -> str:
        return "" if self.total is None else _with_unit(_figure(self.total), self.unit)


def understood(dataset: Dataset) -> list[Understood]:
    """For each role of each table that came from a file of its own."""
    main = next(iter(dataset.tables))
    tables = [main, *dict.fromkeys(key.partition(".")[0] for key in dataset.roles if "." in key)]
    return [
        _understood(dataset, table, role, column)
        for table in tables
        if table in dataset.tables and table != "districts"
        for role, column in _in_file_order(dataset, table)
    ]


def _in_file_order(dataset: Dataset, table: str) -> list[tuple[str, str]]:
    reading, roles = dataset.readings.get(table), roles_in(dataset, table).items()
    place = {name: number for number, name in enumerate(reading.typed.columns if reading else ())}
    return sorted(roles, key=lambda pair: place.get(pair[1], 0))


def _understood(dataset: Dataset, name: str, role: str, column: str) -> Understood:
    table, reading = dataset.tables[name], dataset.readings.get(name)
    parts = [column] if name == "units" else _filled_by(dataset, name, role)
    kinds = {own.name: own.kind for own in STANDARD_COLUMNS[name]} | {"population": "number"}
    is_time = base_role(role) == "window" or kinds.get(base_role(role)) == "time"
    measured = parts if is_time else parts[:1] if kinds.get(base_role(role)) == "number" else []
    values = list(_values(table, measured, cells.minutes if is_time else cells.coordinate))
    unit = _UNITS.get(base_role(role)) or (role.partition("_")[2] if base_role(role) in LOADS else "")
    unit = unit or (reading.units.get(role, "") if reading else "")
    pairs = list(_typed_and_read(dataset, name, role, column, parts, unit)) if reading else []
    changed = dict.fromkeys(pair for pair in pairs if pair[1])
    return Understood(
        table=name,
        role=role,
        column=column,
        readings=[read for _, read in pairs[:FIRST_ROWS]],
        examples=list(changed)[:_EXAMPLES],
        low=min(values, default=None),
        high=max(values, default=None),
        total=cells.tidy(_total(table, role, parts[0])) if values and base_role(role) in _SUMMED else None,
        unit=unit,
        is_time=is_time,
        area=_area(table) if role == "position" else "",
    )


def _filled_by(dataset: Dataset, name: str, role: str) -> list[str]:
    """A column of windows also fills the further ones that have no column of their own."""
    table, parts = dataset.tables[name], parts_of(role)
    if role == "window":
        own = {part for other in roles_in(dataset, name) for part in parts_of(other)}
        parts += tuple(column for column in table.columns if base_role(column) in parts and column not in own)
    return [part for part in parts if part in table.columns]


def _area(table: Table) -> str:
    axes = {axis: list(_values(table, [axis], cells.coordinate)) for axis in ("lat", "lon")}
    ranges = (
        f"{axis} {number(min(own), '.2f')} … {number(max(own), '.2f')}" for axis, own in axes.items() if own
    )
    return "; ".join(ranges)


def _values(table: Table, names: Sequence[str], parse: Callable[[str], float]) -> Iterator[float]:
    texts = {cell for name in names for cell in table.column(name) if cell}
    return (parse(text) for text in texts if cells.parses(parse, text))


def _total(table: Table, role: str, name: str) -> float:
    """A capacity counts once for each vehicle of its kind."""
    counts = table.column("count") if base_role(role) == "capacity" else ("",) * len(table)
    return math.fsum(
        rows * cells.number(text) * (int(count) if count.isdecimal() else 1)
        for (text, count), rows in Counter(zip(table.column(name), counts, strict=True)).items()
        if cells.parses(cells.number, text)
    )


def _typed_and_read(
    dataset: Dataset, name: str, role: str, column: str, parts: list[str], unit: str
) -> Iterator[tuple[str, str]]:
    """A row is found by its id, among the depots too. One whose id repeats has no reading."""
    reading = dataset.readings[name]
    tables = [dataset.tables[name], *([dataset.tables["depots"]] if name == "stops" else [])]
    places = {
        key: (table, row)
        for table in tables[::-1]
        for row, key in enumerate(table.column("id")[:_SEARCHED_ROWS])
    }
    repeats = Counter(reading.ids)
    for typed, key in zip(reading.typed.column(column)[:_SEARCHED_ROWS], reading.ids, strict=False):
        if not typed or key not in places or repeats[key] > 1:
            yield typed, ""
            continue
        table, row = places[key]
        texts = {
            part: table.columns[part][row]
            for part in (*parts, role.replace("demand", "pickup", 1))
            if part in table.columns
        }
        yield typed, _reading(role, typed, texts, unit)


def _reading(role: str, typed: str, texts: dict[str, str], unit: str) -> str:
    """Empty where it would only repeat what was typed."""
    base = base_role(role)
    if base in PARTS_OF_ROLES and (base != "break_minutes" or break_time(typed)):
        return _of_parts(base, typed, list(texts.values()))
    own = texts.get(role, "")
    if not own and (collected := texts.get(role.replace("demand", "pickup", 1))):
        return tr("collect {load}", load=_with_unit(with_local_mark(collected), unit))
    if role not in texts or not _differs(typed, own := _time(own) if base in TIMES else own):
        return ""
    return _with_unit(_figure(float(own)), unit) if cells.parses(float, own) else own or "–"


def _of_parts(role: str, typed: str, texts: list[str]) -> str:
    """For a cell that filled other columns. One that was not understood is still in the first."""
    if not texts or (typed == texts[0] and not cells.parses(cells.minutes, typed)):
        return ""
    if role == "position":
        is_plain = re.fullmatch(r"[-\d.,; ]+", typed) and _differs(typed.split()[0].strip(",;"), texts[-1])
        return "" if is_plain else "; ".join(map(_coordinate, texts))
    if role in ("date", "available"):
        return tr("day {value}" if role == "date" else "count {value}", value=texts[0])
    ends = [_time(text) for text in texts[len(texts) % 2 :]]
    windows = [window_text(*pair) for pair in zip(ends[::2], ends[1::2], strict=True) if any(pair)]
    read = "; ".join(windows) or tr("any time")
    return "" if read.replace("; ", ";") == typed.replace("-", "–").replace(" ", "") else read


def _differs(typed: str, text: str) -> bool:
    """A decimal comma, or zeros after it, is no news. Before three digits, a mark is."""
    if re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d\d0", typed):
        return True
    plain = typed.replace(",", ".")
    return text not in (typed, plain.rstrip("0").removesuffix(".") if "." in plain else plain)


def _time(text: str) -> str:
    return cells.time_text(cells.minutes(text)) if cells.parses(cells.minutes, text) else text


def _coordinate(text: str) -> str:
    return _figure(cells.coordinate(text)) if cells.parses(cells.coordinate, text) else text


def _with_unit(text: str, unit: str) -> str:
    return f"{text} {tr(unit) if isinstance(unit, Phrase) else unit}".strip()


def _figure(value: float) -> str:
    return number(round(value, 5), ",.12g")
