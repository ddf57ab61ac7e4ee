"""A table with a column of polygons in well-known text (WKT)."""

import csv
import io
import re
from collections.abc import Sequence
from itertools import count, zip_longest
from typing import TYPE_CHECKING

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.archives import chosen_layer
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.text import plain

if TYPE_CHECKING:
    from hta_gui.formats.files.layer import Layer

_POLYGON = re.compile(r"(?:SRID=\d+;)?(?:MULTI)?POLYGON ?(?:ZM?|M)?\s*\(\s*\([-+\d\s.,()e]*\)", re.IGNORECASE)
_START = re.compile(r"(?:SRID=(\d+);)?(?=(GEOMETRYCOLLECTION|(MULTI)?POLYGON) ?[ZM]*\s*\()", re.IGNORECASE)
_OPENING = re.compile(r"POLYGON ?[ZM]*\s*\(\s*\(", re.IGNORECASE)
_STAND_IN = re.compile("\ue000(\\d+)\ue001")
_SEARCHED_LETTERS, _SEARCHED_ROWS = 100_000, 50


def sheet_with_polygons(context: ReadContext, text: str) -> Sheet | None:
    """None for text without polygons. They are long and full of commas, so rows are split without them."""
    if not _OPENING.search(text, 0, _SEARCHED_LETTERS):
        return None
    text = text.replace("\ue000", "")
    polygons, numbers = _POLYGON.findall(text), count()
    rest = _POLYGON.sub(lambda _: f"\ue000{next(numbers)}\ue001", text)
    limits.ROWS.require(len(polygons), context.file)
    lines = list(io.StringIO(rest))
    try:
        separator = max("\t;|,", key=lambda mark: _fitness(lines[:_SEARCHED_ROWS], mark))
        limits.CELLS.require(rest.count(separator), context.file)
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        raise context.damaged() from None
    filled = {
        line: [plain(_STAND_IN.sub(lambda found: polygons[int(found[1])], cell)) for cell in row]
        for line, row in enumerate(rows, 1)
        if any(map(str.strip, row))
    }
    return Sheet(context.path.stem, list(filled.values()), list(filled), separator)


def _fitness(lines: list[str], separator: str) -> int:
    """The right separator leaves each polygon alone in its cell."""
    rows = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    return sum(_STAND_IN.fullmatch(cell.strip()) is not None for row in rows for cell in row)


def wkt_layer(context: ReadContext, sheets: Sequence[Sheet]) -> "Layer | None":
    """None unless a sheet has a polygon of its own in most rows, and a map is wanted."""
    options = context.options
    if options.problem == "routing" or options.depot or options.depots or options.vehicles:
        return None
    maps = {sheet.name: (sheet, place) for sheet in sheets if (place := _first_polygon(sheet))}
    if not maps or (options.sheet not in (None, *maps) and len(maps) < len(sheets)):
        return None
    sheet, (row, column) = maps[chosen_layer(context, list(maps))]
    return _layer(context, sheet, row, column, tuple(maps))


def _first_polygon(sheet: Sheet) -> tuple[int, int] | None:
    """Its row and column. Stops may each carry the outline of their zone, but those repeat."""
    for row, cells in enumerate(sheet.rows[:_SEARCHED_ROWS]):
        for column, cell in enumerate(cells):
            if _START.match(cell):
                below = ["".join(other[column : column + 1]) for other in sheet.rows[row:]]
                shapes = [text for text in below if _START.match(text)]
                return (row, column) if len(set(shapes)) > len(below) / 3 else None
    return None


def _layer(context: ReadContext, sheet: Sheet, row: int, column: int, names: tuple[str, ...]) -> "Layer":
    import numpy as np  # shapely is slow to import, and most tables have no use for it
    import shapely

    from hta_gui.formats.files.layer import Layer

    at = next((at for at in range(row) if _is_header(sheet.rows[at], sheet.rows[row], column)), -1)
    header = sheet.rows[at] if at >= 0 else [""] * len(sheet.rows[row])
    body = {
        n: cells
        for n, cells in zip(sheet.lines[at + 1 :], sheet.rows[at + 1 :], strict=True)
        if cells != header
    }
    limits.features_of(context.options.where).require(len(body), context.file)
    columns = list(zip_longest(header, *body.values(), fillvalue=""))
    _, *texts = columns.pop(column)
    with np.errstate(all="ignore"):
        shapes = shapely.from_wkt([_START.sub("", text, count=1) or None for text in texts], on_invalid="fix")
    rows = zip(body.items(), texts, shapes, strict=True)
    broken = [
        str(line)
        for (line, cells), text, shape in rows
        if (shape is None and _START.match(text)) or any(cells[len(header) :])
    ]
    if broken:
        template = (
            "{file} has a shape that is cut off, or too many cells, at {lines:line|lines} {lines}. "
            "Use the original file: a spreadsheet keeps only 32,767 letters of a cell."
        )
        raise context.refusal("damaged", template, lines=broken)
    system = next((found[1] for found in map(_START.match, texts) if found and found[1]), None)
    return Layer(_table(columns), shapes, system and f"EPSG:{system}", names)


def _is_header(cells: list[str], first: list[str], column: int) -> bool:
    """It names the column of shapes, and is about as full as the rows. A title is neither."""
    return any(cells[column : column + 1]) and sum(map(bool, cells)) >= 0.6 * sum(map(bool, first))


def _table(columns: list[tuple[str, ...]]) -> Table:
    named: dict[str, tuple[str, ...]] = {}
    for number, (name, *cells) in enumerate(columns, 1):
        if name or any(cells):
            named[f"{name or 'column'} {number}" if not name or name in named else name] = tuple(cells)
    return Table(named)
