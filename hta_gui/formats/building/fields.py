"""Reads a table's columns as values, and notes each cell that cannot be read."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from hta_gui.column_titles import column_title
from hta_gui.formats.building.causes import by_cause, of_amount, of_coordinate, of_count, of_time
from hta_gui.formats.data import cells
from hta_gui.formats.data.dataset import Dataset, file_column
from hta_gui.formats.data.days import patterns
from hta_gui.formats.data.nouns import noun
from solvers import Message, Refusal

_Value = TypeVar("_Value")
_Default = TypeVar("_Default")
_WRONG = object()


@dataclass(frozen=True)
class CellType(Generic[_Value]):
    """A kind of cell: how it is read, and what to say when that fails."""

    parse: Callable[[str], _Value]
    remedy: Message
    remedy_for: Callable[[str], Message | None] = lambda text: None  # where the text shows what went wrong


AMOUNT = CellType(
    cells.amount, Message("amount", "Give a number of 0 or more, such as 1200 or 1.2."), of_amount
)
LIMIT = CellType(cells.limit, AMOUNT.remedy, of_amount)
POSITIVE = CellType(cells.positive, Message("positive", "Give a number above 0."))
VISITS = CellType(cells.visits, Message("whole", "Give a whole number."))
COUNT = CellType(cells.count, Message("count", "Give a whole number, or “unlimited”."), of_count)
COORDINATE = CellType(
    cells.coordinate, Message("coordinate", "Give a number such as -22.9056."), of_coordinate
)
TIME = CellType(
    cells.minutes, Message("time", "Give a time such as 08:30, or minutes after midnight."), of_time
)
DURATION = CellType(cells.minutes, Message("duration", "Give minutes, or a time such as 1h30."))
MOST_MINUTES = CellType(cells.most_minutes, DURATION.remedy)
TRIPS = CellType(cells.trips, Message("trips", "Give 1 or more, or “unlimited”."))
ROUTE_POSITION = CellType(cells.route_position, Message("route-position", "Give “first” or “last”."))
LOAD_LIMITS = CellType(
    cells.load_limits, Message("load-limits", "Give a number for each load, separated by “;”.")
)
MINUTES_BY_TYPE = CellType(
    cells.minutes_by_name, Message("by-type", "Give types and minutes, as in van=5; truck=12.")
)
TRUTH = CellType(cells.truth, Message("truth", "Give yes or no."))
PRIORITY = CellType(cells.priority, Message("priority", "Give a number, or low, medium, high or critical."))
SKILLS = CellType(cells.skills, Message("skills", "Give names separated by “;”."))
PATTERNS = CellType(patterns, Message("patterns", "Give weekdays, or days counted from 1, such as 1+4;2+5."))


class Fields:
    def __init__(self, dataset: Dataset, name: str, faults: list[Message], id_column: str = "id") -> None:
        self.name = noun(name)
        self.table = dataset.tables[name]
        self._dataset = dataset
        self._titles: dict[str, str | Message] = {}
        self._faults = faults
        self._id_column = id_column

    def __len__(self) -> int:
        return len(self.table)

    def texts(self, column: str) -> list[str]:
        return [cell.strip() for cell in self.table.column(column)]

    def values(self, column: str, cell_type: CellType[_Value], default: _Default) -> list[_Value | _Default]:
        """An empty cell gives the default, and so does a wrong one."""
        given = self.table.column(column)
        meanings: dict[str, Any] = {}
        for cell in set(given):
            try:
                meanings[cell] = cell_type.parse(cell) if cell.strip() else default
            except ValueError:
                meanings[cell] = _WRONG
        values = [meanings[cell] for cell in given]
        for row in [row for row, value in enumerate(values) if value is _WRONG]:
            self.fault(row, column, cell_type.remedy_for(given[row].strip()) or cell_type.remedy)
            values[row] = default
        return values

    def ids(self, taken: Sequence[str] = (), may_repeat: bool = False) -> list[str]:
        """Without a column of ids, row numbers. `taken` holds the ids of another table."""
        if self._id_column not in self.table.columns:
            return [str(row + 1) for row in range(len(self))]
        names = self.texts(self._id_column)
        seen = {"", *taken}
        for row, name in enumerate(names):
            if name in seen:
                self.fault(row, self._id_column, Message("own-id", "Give an id that no other row has."))
            seen.update(() if may_repeat else (name,))
        return names

    def fault(self, row: int, column: str, remedy: Message) -> None:
        text = self.table.column(column)[row].strip()
        template = "In row {number} of the {table}{known_as}, {title} cannot be “{text}”. {remedy}"
        if not text:
            template = "In row {number} of the {table}{known_as}, {title} is empty. {remedy}"
        name = self.table.columns.get(self._id_column, ())[row : row + 1]
        known_as = f" ({name[0]})" if any(name) else ""
        where = {"table": self.name, "row": row, "column": column, "number": row + 1, "known_as": known_as}
        # A row with no position lacks two cells, for one cause.
        title = self._title("position" if remedy.kind == "no-position" else column)
        self._faults.append(Message("bad-cell", template, title=title, text=text, remedy=remedy, **where))

    def _title(self, column: str) -> str | Message:
        """The name in the user's file. A map keeps its own names."""
        if column not in self._titles:
            own = column if self.name == "units" else file_column(self._dataset, self.name, column)
            self._titles[column] = (
                own if own and (own != column or self.name == "units") else column_title(column)
            )
        return self._titles[column]


def refuse_first(faults: list[Message]) -> None:
    if faults:
        raise Refusal(by_cause(faults)[0])


def by_row(columns: Mapping[str, Sequence[Any]]) -> Iterator[dict[str, Any]]:
    return (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))
