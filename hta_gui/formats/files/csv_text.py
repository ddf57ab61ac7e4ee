"""CSV that a spreadsheet opens as it is meant: in columns, with accents, and with no formula."""

import csv
import io
import re
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from hta_gui.formats.data.columns import is_number

_FORMULA = re.compile(r"'*[=+@\t\r-]")


class Marks(NamedTuple):
    separator: str = ","
    decimal: str = "."


def spreadsheet_marks() -> Marks:
    """Excel goes by the regional format of Windows, whatever the language. Other spreadsheets ask."""
    if sys.platform == "win32":
        import winreg

        with (
            suppress(OSError),
            winreg.OpenKey(winreg.HKEY_CURRENT_USER, r"Control Panel\International") as key,
        ):
            separator, decimal = (winreg.QueryValueEx(key, name)[0] for name in ("sList", "sDecimal"))
            if decimal == ",":
                return Marks(";", ",")
            if separator == ";":
                return Marks(";", ".")
    return Marks()


def csv_text(rows: Iterable[Sequence[str]], separator: str) -> str:
    """Excel needs a byte-order mark to read accents. Other programs do better without, so only then."""
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\n").writerows(map(guarded, row) for row in rows)
    return ("" if text.getvalue().isascii() else "\ufeff") + text.getvalue()


def guarded(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running the cell as a formula."""
    return "'" + text if _FORMULA.match(text) and not is_number(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
