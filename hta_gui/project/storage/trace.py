"""HTA's stage records as CSV."""

import csv
import io
from collections.abc import Iterable

from solvers.hta import Level, Pattern, Stage


def trace_text(stages: Iterable[Stage]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(Stage._fields)
    writer.writerows(stages)
    return text.getvalue()


def parse_trace(text: str) -> tuple[Stage, ...]:
    return tuple(
        Stage(
            int(first), int(last), Pattern(pattern), Level(*map(int, level.split("/"))), *map(float, figures)
        )
        for first, last, pattern, level, *figures in csv.reader(text.splitlines()[1:])
    )
