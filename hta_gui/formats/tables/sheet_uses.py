"""Which sheet of a workbook holds the stops, the vehicles and the depots."""

import re
from collections.abc import Sequence
from pathlib import Path

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded, words_of
from hta_gui.formats.data.vocabulary import meanings, words
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.tables.header import header_row
from hta_gui.formats.tables.names import is_known, meaning_of


def sheets_by_use(context: ReadContext, sheets: Sequence[Sheet]) -> dict[str, Sheet]:
    """The sheet of stops, and those of vehicles and depots where a workbook has any."""
    found: dict[str, Sheet] = {}
    for sheet in sheets if len(sheets) > 1 else ():
        found.setdefault(_use_of(sheet), sheet)
    if context.options.sheet is not None and not sheets[0].separator and not sheets[0].has_header:
        found["stops"] = _named_sheet(context, sheets, context.options.sheet)
    else:
        others = [sheet for sheet in sheets if _use_of(sheet) not in ("vehicles", "depots")]
        candidates = [sheet for sheet in others if _meanings(sheet, "stops") & {"lat", "x", "position"}]
        found.setdefault("stops", (candidates or others or sheets)[0])
        if len(candidates) > 1:
            template = "{file} has the sheets {names}, and {name} was read. Choose another with --sheet."
            context.warn(
                "first-sheet", template, names=[sheet.name for sheet in candidates], name=found["stops"].name
            )
    return {
        use: sheet for use, sheet in found.items() if use == "stops" or (use and sheet is not found["stops"])
    }


def _named_sheet(context: ReadContext, sheets: Sequence[Sheet], name: str) -> Sheet:
    for sheet in sheets:
        if folded(sheet.name) == folded(name):
            return sheet
    raise context.unknown_sheet([sheet.name for sheet in sheets])


def sheet_for(sheets: Sequence[Sheet], use: str) -> Sheet:
    return next((sheet for sheet in sheets if _use_of(sheet) == use), sheets[0])


def _use_of(sheet: Sheet) -> str:
    uses = map(meanings("sheets").get, re.findall(r"[a-z]+", folded(sheet.name)))
    named = list({use for use in uses if use})
    if len(named) == 1 and len(sheet.rows) > 1 and _meanings(sheet, named[0]):
        return named[0]
    return "vehicles" if is_fleet(sheet) else ""


def is_fleet(sheet: Sheet) -> bool:
    telling = {"capacity", "fixed_cost", "cost_per_km", "max_distance"} & _meanings(sheet, "vehicles", 3)
    return bool(telling) and not _meanings(sheet, "stops") & {"lat", "x", "position"}


def names_a_fleet(path: Path) -> bool:
    return any(word.rstrip("0123456789") in words("sheets", "vehicles") for word in words_of(path.stem))


def _meanings(sheet: Sheet, table: str, most_rank: int = 99) -> set[str]:
    at = header_row(sheet, is_known)
    found = [] if at is None else [meaning_of(name, table) for name in sheet.rows[at][:200]]
    return {meaning.role for meaning in found if meaning and meaning.rank <= most_rank}
