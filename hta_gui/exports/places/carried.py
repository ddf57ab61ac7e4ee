"""The input's own columns after a plan's, so that a parcel's code stays with its stop."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from hta_gui.exports.workbooks import Sheet, titled
from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import STANDARD_COLUMNS, base_role
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.csv_text import Marks
from hta_gui.formats.plans.tables import plan_column_name
from hta_gui.formats.values.units import unit_of
from hta_gui.formats.writers.columns import DISPLACED, Value, free_name, note_displaced
from hta_gui.project.model.content import Content
from solvers import Message

_PLAN_ROLES = ("id", "group", "vehicle", "day", "order", "trip", "loaded_at")
_FOR_THE_DRIVER = ("phone", "notes")  # the plan's columns that gather the input's of such names


class _Carried(NamedTuple):
    name: str
    texts: list[str]
    of_numbers: bool  # it has a role for numbers, which are then in standard spelling


def table_with_input(
    content: Content,
    own: Mapping[str, Sequence[str]],
    rows: Sequence[int],
    marks: Marks,
    notes: list[Message],
) -> dict[str, Sequence[str]]:
    """`own` holds the plan's columns, with a cell for each of `rows` of the main table."""
    carried = {
        name: [text.replace(".", marks.decimal) for text in texts] if of_numbers else texts
        for name, texts, of_numbers in _carried(content, {name: name for name in own}, rows, notes)
    }
    return {**own, **carried}


def sheet_with_input(content: Content, own: Sheet, rows: Sequence[int], notes: list[Message]) -> Sheet:
    """The same for a workbook. A column without a role stays text, since it may hold codes."""
    sheet = titled(own)
    carried = {
        name: [_value(text, of_numbers) for text in texts]
        for name, texts, of_numbers in _carried(content, dict(zip(own, sheet, strict=True)), rows, notes)
    }
    return {**sheet, **carried}


def _value(text: str, of_numbers: bool) -> Value:
    return cells.tidy(cells.number(text)) if of_numbers and cells.parses(cells.number, text) else text or None


def _carried(
    content: Content, titles: Mapping[str, str], rows: Sequence[int], notes: list[Message]
) -> list[_Carried]:
    """`titles` are those of the plan's columns, by their standard names."""
    columns = list(_input_columns(content, titles, rows))
    taken = {name.casefold() for name in (*titles.values(), *(column.name for column in columns))}
    header, renamed = list(titles.values()), {}
    for index, column in enumerate(columns):
        if _is_in_the_way(column.name, header):
            renamed[column.name] = free_name(column.name + DISPLACED, taken)
            taken.add(renamed[column.name].casefold())
            columns[index] = column._replace(name=renamed[column.name])
        header.append(columns[index].name)
    note_displaced(renamed, notes)
    return columns


def _input_columns(content: Content, titles: Mapping[str, str], rows: Sequence[int]) -> Iterator[_Carried]:
    """Under the file's names, and without those that the plan shows under the same name."""
    kinds = {column.name: column.kind for column in STANDARD_COLUMNS[content.kind.main_table]}
    for key, texts in content.table.columns.items():
        kind = kinds.get(base_role(key))
        name = _name_in_file(key, kind, content.dataset.roles)
        # The plan's `vehicle` is the one that serves a stop, and the input's is the one that may.
        is_shown = key in titles and key != "vehicle" and (kind or key in _FOR_THE_DRIVER)
        if not (is_shown and folded(name) in (folded(key), folded(titles[key]))):
            yield _Carried(name, [texts[row] for row in rows], kind == "number")


def _name_in_file(key: str, kind: str | None, roles: Mapping[str, str]) -> str:
    """A name that gives a unit is not put over figures that were converted from it."""
    if key.startswith("(") and key.endswith(")"):  # it had a role's name, but not the role
        return key[1:-1]
    name = roles.get(key, key)
    is_converted = kind in ("number", "time") and unit_of(name) not in ("", "min", key.partition("_")[2])
    return key if is_converted else name


def _is_in_the_way(name: str, header: Collection[str]) -> bool:
    """Whether it has the name of another column, or would be read back in place of one."""
    if folded(name) in map(folded, header):
        return True
    before, after = (Table(dict.fromkeys(names, ())) for names in (header, (*header, name)))
    return any(
        plan_column_name(before, role) not in (None, plan_column_name(after, role)) for role in _PLAN_ROLES
    )
