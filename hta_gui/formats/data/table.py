"""A table of text. What the user typed stays as typed until a problem is built from it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Table:
    """Columns of equal length, by name. Every change gives a new table that shares the other columns."""

    columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    @classmethod
    def of_rows(cls, rows: Sequence[Mapping[str, str]]) -> "Table":
        names = dict.fromkeys(name for row in rows for name in row)
        return cls({name: tuple(row.get(name, "") for row in rows) for name in names})

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def column(self, name: str) -> tuple[str, ...]:
        """A missing column is an empty one."""
        return self.columns.get(name) or ("",) * len(self)

    def row(self, row: int) -> dict[str, str]:
        return {name: cells[row] for name, cells in self.columns.items()}

    def with_column(self, name: str, cells: Iterable[str]) -> "Table":
        return Table({**self.columns, name: tuple(cells)})

    def with_row(self, cells: Mapping[str, str]) -> "Table":
        return Table({name: (*self.column(name), cells.get(name, "")) for name in {**self.columns, **cells}})

    def without(self, *names: str) -> "Table":
        return Table({name: cells for name, cells in self.columns.items() if name not in names})

    def only_rows(self, rows: Sequence[int]) -> "Table":
        return Table({name: tuple(cells[row] for row in rows) for name, cells in self.columns.items()})
