"""JSON, and values of any type as the text of cells."""

import json
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from hta_gui.formats.data import limits
from hta_gui.formats.data.cells import number_text
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.sheet import Typed
from hta_gui.formats.files.text import plain
from solvers.internal import Phrase

_JSON_START = re.compile(r"\s*(//.*\n\s*)?(\{\s*[\"'}]|\[\s*[\[\]{])")


def looks_like_json(text: str) -> bool:
    return _JSON_START.match(text) is not None


def parsed_json(context: ReadContext, text: str) -> Any:
    on_share, total, done = context.reading(0.0, 0.2), max(text.count("{"), 1), 0

    # The parser holds the interpreter until it ends, except while it calls us.
    def seen(item: dict[str, Any]) -> dict[str, Any]:
        nonlocal done
        done += 1
        if done % 2000 == 0:
            on_share(done / total)
        return item

    try:
        return json.loads(text, object_hook=seen, strict=False)
    except json.JSONDecodeError as error:
        template = "{file} is cut off or is not valid JSON, at line {line}, column {column}. Save it again."
        raise context.refusal("bad-json", template, line=error.lineno, column=error.colno) from None
    except (RecursionError, ValueError):
        raise context.damaged() from None


@contextmanager
def expecting(context: ReadContext, format_name: Phrase) -> Iterator[None]:
    """Any value of a JSON file may be missing or of another type. Refuses the file when one is."""
    try:
        yield
    except KeyError as error:
        template = "{file} looks like {format}, but lacks “{key}”. Add it, or export the file again."
        raise context.refusal("bad-structure", template, format=format_name, key=error.args[0]) from error
    except (TypeError, ValueError, AttributeError, IndexError, OverflowError, RecursionError) as error:
        template = "{file} looks like {format}, but a value has the wrong form. Export the file again."
        raise context.refusal("bad-structure", template, format=format_name) from error


def cell_text(value: Any) -> str:
    if isinstance(value, str):
        return plain(value)
    if isinstance(value, float):
        text = "" if math.isnan(value) else number_text(value)
        return Typed(text) if text[-4:-3] == "." else text  # 1.125 could be taken for thousands
    if isinstance(value, bool | list | dict):
        return json.dumps(value, ensure_ascii=False)
    return "" if value is None else str(value)


def table_of_records(context: ReadContext, records: Iterable[Mapping[str, Any]]) -> Table:
    rows = list(records)
    names = dict.fromkeys(name for row in rows for name in row)
    limits.CELLS.require(len(rows) * len(names), context.file)
    return Table({name: tuple(cell_text(row.get(name)) for row in rows) for name in names})
