"""Text whose cells are separated by commas, semicolons, tabs or bars."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from hta_gui.formats.data import limits
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.text import plain
from hta_gui.formats.tables.names import is_known

_SEPARATORS = "\t;|,"  # the rarest in ordinary text first, to settle a tie
_LINE = re.compile(r".*\n|.+")
_CONTROLS = re.compile(r"[\x01-\x08\x0e-\x19]")
_SAMPLE_LINES = 60
_HEADER_LINES = 5
_MOST_LINES = 1_100_000  # Excel may write all its empty rows too


def delimited_sheet(context: ReadContext, text: str) -> Sheet:
    if _CONTROLS.search(text, 0, 4000):
        template = "{file} is not a table, a map or a benchmark file. Save it as CSV, xlsx or GeoJSON."
        raise context.refusal("unknown-format", template)
    declared = re.match(r'"?sep=([^"\n])"?[^\w\n]*\n', text, re.IGNORECASE)
    if declared:
        text = "\n" + text[declared.end() :]
    separator = declared[1] if declared else _separator(text)
    limits.CELLS.require(text.count(separator), context.file)
    line_count = text.count("\n") + 1
    if line_count > _MOST_LINES:
        limits.ROWS.require(line_count - 1, context.file)
    rows: list[list[str]] = []
    lines = []
    on_share = context.reading()
    for line, row in _rows(context, text, separator):
        if line % 2000 == 0:
            on_share(line / line_count)
        if any(row):
            rows.append(row)
            lines.append(line)
        if len(rows) > context.row_limit.most + limits.SPARE_ROWS:
            context.row_limit.require(line_count - 1, context.file)
    if len(rows) > 2 and len(rows[-1]) < min(map(len, rows[-4:-1])) and not text.endswith("\n"):
        context.warn("short-last-line", "The last line of {file} is incomplete. Is the file cut off?")
    return Sheet(context.path.stem, rows, lines, separator)


def _lines(text: str) -> Iterator[str]:
    return (match[0] for match in _LINE.finditer(text))


def _rows(context: ReadContext, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            # A quote that is never closed would swallow the rows after it.
            if reader.line_num > line and any(_holds_rows(cell, separator, len(row)) for cell in row):
                raise csv.Error
            yield line, list(map(plain, row))
            line = reader.line_num + 1
    except csv.Error:
        template = (
            "Line {line} of {file} has a quotation mark that is not closed, or a huge cell. Correct it."
        )
        raise context.refusal("open-quote", template, line=line) from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    return any(
        part.count(separator) >= max(width - 1, 2) and any(map(is_number, part.split(separator)))
        for part in cell.split("\n")[1:]
    )


def _separator(text: str) -> str:
    sample = [line[:20_000] for line in islice(filter(str.strip, _lines(text)), _SAMPLE_LINES)]

    def fitness(separator: str, named: bool = True) -> int:
        """Rows should be split, into equally many cells, some cells should be numbers, and some names."""
        try:
            rows = [
                row for row in csv.reader(sample, delimiter=separator, skipinitialspace=True) if len(row) > 1
            ]
        except csv.Error:
            return 0
        alike = max(Counter(map(len, rows)).values(), default=0)
        has_header = named and any(sum(map(is_known, row[:30])) > 1 for row in rows[:_HEADER_LINES])
        return len(rows) * (1 + has_header) + alike + sum(any(map(is_number, row[:30])) for row in rows)

    best = max(_SEPARATORS, key=fitness)
    # Spaces come last: every name and address has some.
    return " " if fitness(best) < len(sample) < fitness(" ", named=False) / 2.5 else best
