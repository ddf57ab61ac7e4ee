"""Why cells are wrong, and one message for all the cells with the same cause."""

import re
from collections import defaultdict

from hta_gui.formats.values.calendar import may_be_date
from hta_gui.formats.values.coordinates import is_link
from hta_gui.formats.values.units import number_and_unit
from solvers import Message

_EXAMPLES = 3
_A_TIME = re.compile(r"\d+(?:[:.h]\d\d){0,2}")


def of_time(text: str) -> Message | None:
    if may_be_date(text):
        template = "A spreadsheet makes a date of a window such as 8-12. Type it as 08:00-12:00."
        return Message("date-for-window", template)
    if len(_A_TIME.findall(text)) in (4, 6):
        template = (
            "Give one time here. A stop's second window goes in the columns open_2 and close_2, "
            "and a vehicle's second shift in another row with its id."
        )
        return Message("several-windows", template)
    return None


def of_amount(text: str) -> Message | None:
    if number_and_unit(text, "load_units")[1]:
        return Message("other-unit", "Give it in the unit of its column, or in a column of its own.")
    return None


def of_count(text: str) -> Message | None:
    if text.endswith("?"):
        return Message("odd-availability", "Give 1 if it is available, and 0 if it is not.")
    return None


def of_coordinate(text: str) -> Message | None:
    if is_link(text):
        return Message("short-link", "This link holds no position. Open it, and copy the coordinates.")
    return None


def by_cause(faults: list[Message]) -> list[Message]:
    """One message for the wrong cells of each column that have the same remedy. It lists their `rows`."""
    groups: dict[tuple[object, ...], dict[int, Message]] = defaultdict(dict)
    for fault in faults:
        values = fault.values
        groups[values["table"], values["title"], values["remedy"].template].setdefault(values["row"], fault)
    return [_of_all(list(group.values())) for group in groups.values()]


def _of_all(faults: list[Message]) -> Message:
    first = faults[0].values
    if len(faults) == 1:
        return faults[0]
    template = "In {count} rows of the {table}, {title} is wrong, as in {examples}. {remedy}"
    if not any(fault.values["text"] for fault in faults):
        template = "In {count} rows of the {table}, {title} is empty, as in {examples}. {remedy}"
    return Message(
        "bad-cell",
        template,
        count=len(faults),
        rows=sorted(fault.values["row"] for fault in faults),
        examples=[_example(fault) for fault in faults[:_EXAMPLES]],
        **{key: first[key] for key in ("table", "title", "remedy", "row", "column")},
    )


def _example(fault: Message) -> Message:
    template = "row {number}{known_as}: “{text}”" if fault.values["text"] else "row {number}{known_as}"
    return Message("example", template, **{key: fault.values[key] for key in ("number", "known_as", "text")})
