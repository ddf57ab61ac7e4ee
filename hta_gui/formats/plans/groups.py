"""Which column of a plan names the districts or clusters."""

from collections.abc import Sequence

from hta_gui.formats.data.codes import names_a_code
from hta_gui.formats.data.columns import is_number, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.map_words import is_called, letters_of, mentions
from hta_gui.formats.data.table import Table
from hta_gui.formats.plans.tables import plan_column_name

_FIGURES = ("population", "people", "total", "measure", "subgroup", "other_things", "date")


def group_column(context: ReadContext, table: Table, dataset: Dataset, is_map: bool = False) -> str | None:
    """Of a table or a map that lists the units, without its ids. None if no column stands out."""
    if (name := _named_column(context, table)) or (len(table.columns) == 1 and not is_map):
        return name or next(iter(table.columns))
    labels = [name for name, cells in table.columns.items() if _are_labels(name, cells)]
    grouping = [name for name in labels if len(set(table.columns[name])) < len(table)]
    found = _of_the_count_asked(
        table, [name for name in labels if _names_districts(name)] or grouping, dataset
    )
    # Columns that part the units alike, such as a number and a name, are one plan.
    alike = all(
        len(set(table.columns[name])) == len(set(zip(*map(table.column, found), strict=True)))
        for name in found
    )
    if not alike:
        template = "Several columns of {file} could be the districts: {columns}. Name one with --plan-column."
        raise context.refusal("bad-plan", template, columns=found)
    return _taken(context, found)


def district_field(context: ReadContext, table: Table, dataset: Dataset) -> str | None:
    """Of a map that has a shape for each district or part of one. None if it only numbers its rows."""
    if name := _named_column(context, table):
        return name
    labels = {name: cells for name, cells in table.columns.items() if _are_labels(name, cells)}

    def order(name: str) -> tuple[bool, bool, int, int]:
        cells = labels[name]
        return not _names_districts(name), is_called(name, "id"), -len(set(cells)), max(map(len, cells))

    return _taken(context, _of_the_count_asked(table, sorted(labels, key=order), dataset))


def _named_column(context: ReadContext, table: Table) -> str | None:
    """The one that the user names, or that has the name which we write."""
    if given := context.options.columns.get("group"):
        return require_column(table, given)
    return plan_column_name(table, "group")


def _names_districts(name: str) -> bool:
    is_run_together = "dist" in letters_of(name) and "distan" not in letters_of(name)
    return mentions(name, "district") or is_called(name, "official_district") or is_run_together


def _are_labels(name: str, cells: Sequence[str]) -> bool:
    """No row numbers, no figures, and not the same in every row."""
    distinct = set(cells) - {""}
    if is_called(name, "row_number") or len(distinct) < min(2, len(cells)):
        return False
    if mentions(name, *_FIGURES) and not names_a_code(name) and all(map(is_number, distinct)):
        return False
    return bool(distinct) and not any(_is_fraction(cell) or len(cell) > 100 for cell in distinct)


def _is_fraction(cell: str) -> bool:
    whole, _, decimals = cell.lstrip("+-").partition(".")
    return whole.isdecimal() and decimals.isdecimal() and len(decimals.rstrip("0")) > 1


def _of_the_count_asked(table: Table, names: list[str], dataset: Dataset) -> list[str]:
    """Those with as many names as there are to be districts, if any has. Their names count for more."""
    count = getattr(dataset.options, "districts", None)
    rivals = [name for name in names if _names_districts(name)] or names
    return [name for name in rivals if len(set(table.columns[name]) - {""}) == count] or names


def _taken(context: ReadContext, names: list[str]) -> str | None:
    if len(names) > 1:
        template = (
            "{column} of {file} was taken as the district; {others} could serve too. "
            "Name another with --plan-column."
        )
        context.warn("guessed-district", template, column=names[0], others=names[1:])
    elif names:
        template = "{column} of {file} was taken as the district. Name another with --plan-column."
        context.warn("guessed-district", template, column=names[0])
    return next(iter(names), None)
