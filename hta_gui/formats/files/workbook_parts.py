"""What the reader of workbooks does not tell, seen in the file itself: its extent, errors and hidden rows."""

import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import unescape

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.archives import ZIP_FAULTS

_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d{1,9})"[^>/]*>')
_XLSX_ERROR = re.compile(rb'<c r="([A-Z]+\d+)"(?:[^>]*t="e"|(?![^>]*t="str")[^>]*><f>[^<]*</f>(?!<v>[^<]))')
_XLSX_SHEET = re.compile(r"xl/worksheets/[^/]*\.xml")
_ONLY_SHEET = "xl/worksheets/sheet1.xml"
_ODS_PART = re.compile(rb"<table:(?:covered-)?table(-row|-cell|)[ />]([^>]*)")
_ODS_REPEAT = re.compile(rb'-repeated="(\d{1,18})"')
_XLSX_HIDDEN = re.compile(rb'<(?:\w+:)?row (?=[^>]*\bhidden="(?:1|true)")[^>]*?\br="(\d{1,9})"')
_ODS_NAME = re.compile(rb'table:name="([^"]*)"')
_ODS_SPAN = re.compile(rb'rows-spanned="(\d{1,6})"')
# A row's record, whose flags say that it has no height.
_XLS_HIDDEN = re.compile(
    rb"\x08\x02\x10\x00.{8}\x00\x00.{2}[\x20-\x3f\x60-\x7f\xa0-\xbf\xe0-\xff]\x01", re.DOTALL
)
_BLOCK_BYTES = 1_000_000


@dataclass
class Layout:
    """Of one sheet. Lines count from 1, and columns from 0."""

    hidden: set[int] = field(default_factory=set)
    merges: list[tuple[int, int, int]] = field(default_factory=list)  # first line, last line and column


def require_modest_extent(context: ReadContext, members: dict[str, int]) -> None:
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


def note_errors(context: ReadContext, members: dict[str, int]) -> None:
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
    except (*ZIP_FAULTS, KeyError):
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
    for part, attributes, count in _ods_parts(blocks):
        if part == b"-cell":
            column += count
            if b"value-type" in attributes and (row > rows or column > columns):
                rows, columns = max(rows, row), max(columns, column)
                yield rows, columns
        else:
            row, column = row + count if part else 0, 0


def layouts(context: ReadContext, members: dict[str, int], data: bytes) -> dict[str, Layout]:
    """By the name of the sheet. The reader itself knows the merged cells of xlsx and xls."""
    if "content.xml" in members:
        return _ods_layouts(_blocks(context, "content.xml"))
    if not members and _XLS_HIDDEN.search(data):
        template = (
            "{file} has hidden rows, which were read like the rest. To leave them out, save it as xlsx."
        )
        context.warn("hidden-rows-read", template)
    found = {}
    for part in filter(_XLSX_SHEET.fullmatch, members):
        suspect = (block for block in _blocks(context, part) if b"hidden=" in block)
        if lines := {int(line) for block in suspect for line in _XLSX_HIDDEN.findall(block)}:
            found[_xlsx_sheet_name(context, part)] = Layout(lines)
    return found


def _xlsx_sheet_name(context: ReadContext, part: str) -> str:
    def elements(name: str, tag: str) -> list[dict[str, str]]:
        text = b"".join(_blocks(context, name)).decode(errors="replace")
        found = re.findall(rf"<(?:\w+:)?{tag} ((?:[^>\"]|\"[^\"]*\")*)>", text)
        return [dict(re.findall(r'(\w+)="([^"]*)"', attributes)) for attributes in found]

    links = elements("xl/_rels/workbook.xml.rels", "Relationship")
    keys = [link.get("Id") for link in links if link.get("Target", "").endswith(part.removeprefix("xl/"))]
    names = (
        sheet.get("name", "") for sheet in elements("xl/workbook.xml", "sheet") if sheet.get("id") in keys
    )
    return unescape(next(names, ""))


def _ods_layouts(blocks: Iterator[bytes]) -> dict[str, Layout]:
    found, layout, line, column = {}, Layout(), 0, 0
    for part, attributes, count in _ods_parts(blocks):
        if part == b"-cell":
            if span := _ODS_SPAN.search(attributes):
                layout.merges.append((line, line + int(span[1]) - 1, column))
            column += count
        elif part:
            if b'visibility="collapse"' in attributes or b'visibility="filter"' in attributes:
                layout.hidden.update(range(line + 1, line + 1 + min(count, limits.ROWS.most - line)))
            line, column = line + count, 0
        elif name := _ODS_NAME.search(attributes):
            layout, line = Layout(), 0
            found[unescape(name[1].decode(errors="replace"))] = layout
    return found


def _ods_parts(blocks: Iterator[bytes]) -> Iterator[tuple[bytes, bytes, int]]:
    """Each table, row and cell, with its attributes and how often it is repeated."""
    for block in blocks:
        for part, attributes in _ODS_PART.findall(block):
            repeated = _ODS_REPEAT.search(attributes)
            yield part, attributes, int(repeated[1]) if repeated else 1
