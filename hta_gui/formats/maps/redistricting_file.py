"""The geographic file of the US Census Bureau's P.L. 94-171 data, which has no header."""

import re

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table

_START = re.compile(r"PL(ST|US)(\||,|  )\w\w")
# In 2020, bars part 97 fields. These are counted from 0.
_FIELDS = {"GEOID": 8, "NAME": 87, "POP100": 90, "HU100": 91}
# In 2010, each field has its own letters of the line.
_LEVEL, _POPULATION, _HOUSING = slice(8, 11), slice(318, 327), slice(327, 336)
_BLOCK_CODE = (slice(27, 32), slice(54, 60), slice(61, 65))
_BLOCKS = "750"


def redistricting_table(context: ReadContext, text: str) -> Table | None:
    """None for any other text. Only the fields that a map needs are kept, since a state has millions."""
    if not (start := _START.match(text)):
        return None
    lines = [line for line in text.split("\n") if line.strip()]
    limits.ROWS.require(len(lines), context.file)
    if start[2] == "  ":
        return _of_2010(lines)
    if not re.match(r"([^|]*\|){8}\w+US", lines[0]):
        template = "{file} is a data segment of P.L. 94-171, which has no codes. Join the geo file beside it."
        raise context.refusal("no-join-key", template)
    try:
        rows = [[fields[at] for at in _FIELDS.values()] for fields in (line.split("|") for line in lines)]
    except IndexError:
        raise context.damaged() from None
    return Table(dict(zip(_FIELDS, zip(*rows, strict=True), strict=True)))


def _of_2010(lines: list[str]) -> Table:
    blocks = [line for line in lines if line[_LEVEL] == _BLOCKS]
    return Table(
        {
            "GEOID": tuple("".join(line[part] for part in _BLOCK_CODE) for line in blocks),
            "POP100": tuple(line[_POPULATION].strip() for line in blocks),
            "HU100": tuple(line[_HOUSING].strip() for line in blocks),
        }
    )
