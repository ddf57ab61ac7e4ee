"""Spreadsheets: xlsx, xls and ods."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from hta_gui.formats.data import limits
from hta_gui.formats.data.cells import time_text
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.archives import ZIP_FAULTS
from hta_gui.formats.files.documents import cell_text
from hta_gui.formats.files.sheet import Sheet, Typed
from hta_gui.formats.files.text import first_bytes

_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d{1,9})"[^>/]*>')
_XLSX_ERROR = re.compile(rb'<c r="([A-Z]+\d+)"(?:[^>]*t="e"|(?![^>]*t="str")[^>]*><f>[^<]*</f>(?!<v>[^<]))')
_XLSX_SHEET = re.compile(r"xl/worksheets/[^/]*\.xml")
_ONLY_SHEET = "xl/worksheets/sheet1.xml"
_ODS_PART = re.compile(rb"<table:table(-row|-cell|)[ >]([^>]*)")
_ODS_REPEAT = re.compile(rb'-repeated="(\d{1,18})"')
_BLOCK_BYTES = 1_000_000


def workbook_sheets(context: ReadContext, members: dict[str, int]) -> list[Sheet]:
    """The sheets that hold anything, hidden ones last. `members` is empty for xls, which is no zip."""
    size = context.path.stat().st_size
    limits.TEXT_MEGABYTES.require(size / limits.MEGABYTE, context.file)
    limits.UNPACKED_SHEET_MEGABYTES.require(sum(members.values()) / limits.MEGABYTE, context.file)
    _require_modest_extent(context, members)
    _note_errors(context, members)
    data = io.BytesIO(first_bytes(context.path, size))
    with _calamine(context):
        workbook = CalamineWorkbook.from_filelike(data)
    listed = [about for about in workbook.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
    listed.sort(key=lambda about: about.visible != SheetVisibleEnum.Visible)
    sheets = []
    for number, about in enumerate(listed):
        with _calamine(context):
            values = workbook.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
        on_share = context.reading(0.3 * number / len(listed), 0.3 * (number + 1) / len(listed))
        sheet = Sheet(about.name, [], [])
        for line, row in enumerate(values, 1):
            if line % 1000 == 1:
                on_share(line / len(values))
            if any(cells := [_text(value) for value in row]):
                sheet.rows.append(cells)
                sheet.lines.append(line)
        sheets.append(sheet)
    return [sheet for sheet in sheets if sheet.rows]


@contextmanager
def _calamine(context: ReadContext) -> Iterator[None]:
    try:
        yield
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in its Rust code is no `Exception`
        template = "{file} is damaged, has a password, or is no spreadsheet. Save it again as xlsx or CSV."
        raise context.refusal("damaged", template) from error


def _text(value: Any) -> str:
    if isinstance(value, float):
        return Typed(f"{value:.15g}" if abs(value) < 1e15 else f"{value:.0f}")  # as the spreadsheet shows it
    if isinstance(value, datetime.timedelta):
        return time_text(round(value.total_seconds()) / 60)
    if isinstance(value, datetime.time):
        return time_text(60 * value.hour + value.minute + round(value.second + value.microsecond / 1e6) / 60)
    return cell_text(value)


def _require_modest_extent(context: ReadContext, members: dict[str, int]) -> None:
    """One far cell in a tiny file would make the reader take memory for all the cells before it."""
    parts = [name for name in members if name == "content.xml" or _XLSX_SHEET.fullmatch(name)]
    for name in parts:
        extents = _ods_extents if name == "content.xml" else _xlsx_extents
        for rows, columns in extents(_blocks(context, name)):
            # Of several sheets, the long one may not be the one that is wanted.
            limit = context.row_limit if parts == [_ONLY_SHEET] else limits.ROWS
            if rows > limit.most + limits.SPARE_ROWS:
                limit.require(rows, context.file)
            limits.SHEET_CELLS.require(rows * columns, context.file)


def _note_errors(context: ReadContext, members: dict[str, int]) -> None:
    """The reader gives an empty cell for `#DIV/0!`, and for a formula that was never calculated."""
    blocks = (block for name in members if _XLSX_SHEET.fullmatch(name) for block in _blocks(context, name))
    suspect = (block for block in blocks if b't="e"' in block or b"</f>" in block)
    if found := [cell.decode() for block in suspect for cell in _XLSX_ERROR.findall(block)]:
        template = "In {file}, cells with an error or an uncalculated formula were read as empty: {cells}."
        context.warn("error-cells", template, cells=found)


def _blocks(context: ReadContext, name: str) -> Iterator[bytes]:
    """The member's XML, cut between tags."""
    rest = b""
    try:
        with zipfile.ZipFile(context.path) as archive, archive.open(name) as member:
            while block := member.read(_BLOCK_BYTES):
                whole, mark, rest = (rest[-_BLOCK_BYTES:] + block).rpartition(b">")
                yield whole + mark
    except ZIP_FAULTS:
        raise context.damaged() from None


def _xlsx_extents(blocks: Iterator[bytes]) -> Iterator[tuple[int, int]]:
    rows = columns = 0
    for block in blocks:
        if found := _XLSX_CELL.findall(block):
            letters, numbers = map(set, zip(*found, strict=True))
            last = max(letters, key=lambda word: (len(word), word))[:6]
            columns = max(columns, sum((letter - 64) * 26**place for place, letter in enumerate(last[::-1])))
            rows = max(rows, *map(int, numbers))
            yield rows, columns


def _ods_extents(blocks: Iterator[bytes]) -> Iterator[tuple[int, int]]:
    row = column = rows = columns = 0
    for block in blocks:
        for part, attributes in _ODS_PART.findall(block):
            repeated = _ODS_REPEAT.search(attributes)
            count = int(repeated[1]) if repeated else 1
            if part == b"-cell":
                column += count
                if b"value-type" in attributes:
                    rows, columns = max(rows, row), max(columns, column)
            else:
                row, column = row + count if part else 0, 0
        yield rows, columns
