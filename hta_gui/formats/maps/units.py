"""The table of a map's units: which column is the id, and which the population."""

import re
from collections import Counter

from hta_gui.formats.data import limits
from hta_gui.formats.data.columns import BY_COUNT, NO_COUNT, find_column, numeric_columns, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.filters import chosen_rows
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table

ROLES = ("id", "population")
# Patterns of names, the likeliest first. A code stays the id even if a few repeat, so that they are named.
_CODES = ("cd_geocodi|cd_setor|cod_setor|geoid_?\\d*|geocodigo", "id|codigo|code", "vtd(id)?|id_\\w+")
_OTHER_IDS = ("(cd|cod)_\\w+|\\w+_(id|code|key)|\\w*fips\\w*", "name\\d*|nome|nm_\\w+", "fid|objectid")
_POPULATIONS = (
    "population|populacao|totpop|tot_pop|total_?pop(ulation)?|pop|pop_?total",
    "(totpop|pop|population|populacao)_?\\d+|d?p0010001|p1_001n",
    "(qtd?_|n_|num_|total_)?(moradores|habitantes|residentes|residents|inhabitants|people|persons)",
    "pessoas(_residentes?)?|populacao_\\w+",
)
# Residents, in the basic tables of Brazil's censuses of 2010 and 2022, by the name of their key.
_CENSUS_POPULATIONS = {"cod_setor": "v002", "cd_setor": "v0001"}


def _named(table: Table, patterns: tuple[str, ...]) -> list[str]:
    spelt = {name: re.sub(r"\W+", "_", folded(name)) for name in table.columns}
    return [name for pattern in patterns for name in table.columns if re.fullmatch(pattern, spelt[name])]


def guess_id(table: Table) -> str | None:
    def distinct(name: str) -> int:
        return len(set(table.columns[name]) - {""})

    codes = (name for name in _named(table, _CODES) if distinct(name) > len(table) / 2)
    others = (name for name in _named(table, _OTHER_IDS) if distinct(name) == len(table))
    return next(codes, None) or next(others, None)


def population_columns(table: Table) -> list[str]:
    census = tuple(name for key, name in _CENSUS_POPULATIONS.items() if _named(table, (key,)))
    named = _named(table, _POPULATIONS + census)
    return numeric_columns(Table({name: table.columns[name] for name in named}))


def chosen_units(
    context: ReadContext, table: Table, count: int, of_nodes: bool = False
) -> tuple[Table, str, list[int]]:
    """The rows that `where` chooses, their column of ids, and their places in the file."""
    rows = chosen_rows(context, table) if table.columns else list(range(count))
    limits.UNITS.require(len(rows), context.file)
    given = context.options.columns.get("id", "id" if of_nodes else None)
    return *_with_id(context, table.only_rows(rows) if len(rows) < count else table, given, rows), rows


def _with_id(context: ReadContext, table: Table, given: str | None, numbers: list[int]) -> tuple[Table, str]:
    """The table and its column of ids. Where it has none, the rows' numbers in the file are added."""
    if unknown := sorted(set(context.options.columns) - set(ROLES)):
        template = "A map has no role {roles}. It has {known}."
        raise context.refusal("unknown-role", template, roles=unknown, known=ROLES)
    column = require_column(table, given) if given else guess_id(table) if given is None else None
    if column is None:
        names = ("id", *(f"id_{n}" for n in range(999)))
        column = next(name for name in names if not find_column(table, name))
        return Table({column: tuple(str(row + 1) for row in numbers), **table.columns}), column
    if repeated := [name for name, count in Counter(table.columns[column]).items() if count > 1]:
        template = (
            "These ids are used more than once in {column}: {ids}. Correct them, or choose another --id."
        )
        context.warn("repeated-id", template, column=column, ids=repeated)
    return table, column


def choose_population(
    context: ReadContext, table: Table, id_column: str, preferred: Table | None = None
) -> str:
    """The column to balance, or "". A table that was joined is `preferred` to the map's own columns."""
    given = context.options.columns.get("population")
    if given == BY_COUNT and find_column(table, given) is None:
        return BY_COUNT
    if given is not None:
        found = [require_column(table, given)] if given else []
    else:
        found = (preferred and population_columns(preferred)) or population_columns(table)
    if not found:
        template = "No population was found in {file}. Choose a column, join a table, or balance by count."
        context.warn("no-population", template)
        return ""
    if given is None and (len(found) > 1 or folded(found[0]) in _CENSUS_POPULATIONS.values()):
        template = "{column} was taken as the population. Choose another column with --population."
        context.warn("guessed-population", template, column=found[0])
    cells = zip(table.columns[id_column], table.columns[found[0]], strict=True)
    if lacking := [name for name, cell in cells if cell.lower() in NO_COUNT]:
        template = "{column} is empty or withheld, and counts as 0, for {count} {count:unit|units}: {ids}."
        context.warn("missing-population", template, column=found[0], count=len(lacking), ids=lacking)
    return found[0]
