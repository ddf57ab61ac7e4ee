"""The table or the JSON object in a plan that was made here or anywhere else."""

from itertools import chain
from typing import Any

from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.csv_text import unguarded
from hta_gui.formats.files.sources import Document, Source
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.header import table_in

# The names that a plan's columns may have, the likeliest first.
_NAMES = {
    "id": ("id", "stop", "stop_id", "parada", "geoid", "geoid20", "geoid10", "geo_id", "blockid"),
    "group": ("district", "cluster", "assignment", "distrito", "grupo"),
    "vehicle": ("vehicle", "veiculo", "route", "rota"),
    "day": ("day", "dia"),
    "order": ("order", "sequence", "ordem", "sequencia"),
    "trip": ("trip", "viagem"),
    "loaded_at": ("loaded_at", "carregado_em"),
}


def plan_table(context: ReadContext, source: Source) -> Table:
    """Of several sheets, the first that has ids."""
    if not isinstance(source, str | list | Document):
        return source.table if source.visits is None else source.visits
    known = {name for names in _NAMES.values() for name in names}
    known |= {folded(name) for name in context.options.columns.values()}
    sheets = sheets_in(context, source)
    tables = (table_in(context, sheet, lambda name: folded(name) in known) for sheet in sheets)
    first = next(tables)
    table = next((table for table in chain([first], tables) if plan_column_name(table, "id")), first)
    if not isinstance(source, str):
        return table
    return Table({name: tuple(map(unguarded, column)) for name, column in table.columns.items()})


def plan_column_name(table: Table, role: str) -> str | None:
    return next(filter(None, (find_column(table, name) for name in _NAMES[role])), None)


def plan_column(table: Table, role: str) -> tuple[str, ...]:
    return table.columns[name] if (name := plan_column_name(table, role)) else ()


def plan_document(context: ReadContext, source: Source, dataset: Dataset) -> dict[str, Any] | None:
    """The plan's JSON object. None for any other file."""
    if not isinstance(source, Document) or not isinstance(source.content, dict):
        return None
    if (other := source.content.get("problem", dataset.kind)) != dataset.kind:
        template = "{file} is a {other} plan, but the input is a {kind} problem. Choose another plan."
        raise context.refusal("other-plan", template, other=noun(str(other)), kind=noun(dataset.kind))
    return source.content
