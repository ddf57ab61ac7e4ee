"""The text formats of the research literature. Each is known by the shape of its first lines."""

import re

from hta_gui.formats.benchmarks.cordeau import read_cordeau
from hta_gui.formats.benchmarks.lines import Lines
from hta_gui.formats.benchmarks.medians import read_osman, read_sjc
from hta_gui.formats.benchmarks.solomon import read_li_lim, read_solomon
from hta_gui.formats.benchmarks.vrplib import read_vrplib
from hta_gui.formats.data.columns import is_number
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions

_VRPLIB = re.compile(r"^\s*(NAME|TYPE|COMMENT|DIMENSION|EDGE_WEIGHT_TYPE)\s*:", re.IGNORECASE)
_SOLOMON = re.compile(r"^\s*VEHICLE\s+NUMBER\s+CAPACITY\s", re.MULTILINE | re.IGNORECASE)
# By how many numbers each of the first two lines has.
_BY_WIDTHS = {
    (1, 2): read_osman,
    (2, 3): read_osman,
    (2, 4): read_sjc,
    (3, 9): read_li_lim,
    (4, 2): read_cordeau,
}


def read_benchmark(text: str, file: str, options: ReadOptions) -> Dataset | None:
    """None if the text is in none of these formats."""
    start = text[:4000]
    first_lines = [line for line in start.splitlines() if line.strip()]
    keywords = sum(bool(_VRPLIB.match(line)) for line in first_lines)
    if keywords > 1 or (keywords and len(first_lines) < 3):
        return read_vrplib(text, file)
    if _SOLOMON.search(start):
        return read_solomon(Lines(text, file))
    rows = [line.split() for line in first_lines[:2]]
    reader = _BY_WIDTHS.get((len(rows[0]), len(rows[1]))) if len(rows) == 2 else None
    if reader is None or not all(is_number(word) and "," not in word for row in rows for word in row):
        return None
    return reader(Lines(text, file), options)
