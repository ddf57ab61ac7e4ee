"""Spreadsheets: xlsx, xls and ods."""

import datetime
import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from hta_gui.formats.data import limits
from hta_gui.formats.data.cells import time_text
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.documents import cell_text
from hta_gui.formats.files.sheet import Sheet, Typed
from hta_gui.formats.files.text import first_bytes
from hta_gui.formats.files.workbook_parts import Layout, layouts, note_errors, require_modest_extent
from hta_gui.geo.chunks import OnShare


def workbook_sheets(context: ReadContext, members: dict[str, int]) -> list[Sheet]:
    """The sheets that hold anything, hidden ones last. `members` is empty for xls, which is no zip."""
    size = context.path.stat().st_size
    limits.TEXT_MEGABYTES.require(size / limits.MEGABYTE, context.file)
    limits.UNPACKED_SHEET_MEGABYTES.require(sum(members.values()) / limits.MEGABYTE, context.file)
    require_modest_extent(context, members)
    note_errors(context, members)
    data = first_bytes(context.path, size)
    with _calamine(context):
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    listed = [about for about in workbook.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
    listed.sort(key=lambda about: about.visible != SheetVisibleEnum.Visible)
    laid_out = layouts(context, members, data)
    sheets = []
    for number, about in enumerate(listed):
        layout = laid_out.get(about.name, Layout())
        with _calamine(context):
            own = workbook.get_sheet_by_name(about.name)
            values = own.to_python(skip_empty_area=False)
            layout.merges += [
                (top + 1, end[0] + 1, left) for (top, left), end in own.merged_cell_ranges or ()
            ]
        on_share = context.reading(0.3 * number / len(listed), 0.3 * (number + 1) / len(listed))
        rows = _filled_rows(values, on_share)
        merged = frozenset(_fill_merges(rows, layout))
        sheets.append(
            Sheet(about.name, list(rows.values()), list(rows), hidden=frozenset(layout.hidden), merged=merged)
        )
    return [sheet for sheet in sheets if sheet.rows]


def _filled_rows(values: list[list[Any]], on_share: OnShare) -> dict[int, list[str]]:
    rows = {}
    for line, row in enumerate(values, 1):
        if line % 1000 == 1:
            on_share(line / len(values))
        if any(cells := [_text(value) for value in row]):
            rows[line] = cells
    return rows


def _fill_merges(rows: dict[int, list[str]], layout: Layout) -> Iterator[tuple[int, int]]:
    """Gives a merged cell to the rows below its first, and yields the line and column of each."""
    end = max(rows, default=0)
    for first, last, column in layout.merges:
        if first in rows and any(rows[first][column : column + 1]):
            for line in filter(rows.__contains__, range(first + 1, min(last, end) + 1)):
                rows[line][column] = rows[first][column]
                yield line, column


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
