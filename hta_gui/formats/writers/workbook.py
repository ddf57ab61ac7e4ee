"""Writes tables as the sheets of an xlsx workbook."""

import io
import math
from collections.abc import Mapping, Sequence
from datetime import timedelta
from pathlib import Path

import xlsxwriter

from hta_gui.formats.files.saving import save_bytes
from hta_gui.formats.writers.columns import Value

_WIDEST_COLUMN = 70


def write_workbook(
    path: Path, sheets: Mapping[str, Mapping[str, Sequence[Value | timedelta]]], fractions: str = "#,##0.00"
) -> None:
    """Text is always written as text, so that no name becomes a formula, a link or a number."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        header = book.add_format({"bold": True, "bottom": 1})
        whole, fraction, time = (
            book.add_format({"num_format": code}) for code in ("#,##0", fractions, "[hh]:mm")
        )
        for title, columns in sheets.items():
            sheet = book.add_worksheet(title)
            sheet.freeze_panes(1, 0)
            for column, (name, values) in enumerate(columns.items()):
                sheet.write_string(0, column, _storable(name), header)
                longest = max((len(value) for value in (name, *values) if isinstance(value, str)), default=0)
                sheet.set_column(column, column, min(max(longest + 3, 14), _WIDEST_COLUMN))
                for row, value in enumerate(values, 1):
                    if isinstance(value, str):
                        sheet.write_string(row, column, _storable(value))
                    elif isinstance(value, timedelta):
                        sheet.write_number(row, column, value / timedelta(days=1), time)
                    elif value is not None and math.isfinite(value):
                        sheet.write_number(row, column, value, whole if isinstance(value, int) else fraction)
    save_bytes(path, data.getvalue())


def _storable(text: str) -> str:
    """XlsxWriter escapes control characters, but takes text between these two tags for its own XML."""
    text = text.encode(errors="replace").decode()  # a file's name may not be Unicode
    return text + " " if text.startswith("<r>") and text.endswith("</r>") else text
