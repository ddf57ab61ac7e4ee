"""Capacitated p-median problems: Osman and Christofides's file, and Lorena and Senne's SJC files."""

from pathlib import PurePath

from hta_gui.formats.benchmarks.lines import Lines, table_of
from hta_gui.formats.data import limits
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ClusteringOptions, ReadOptions
from hta_gui.formats.tables.positions import dataset_of_places
from solvers import Message, Refusal


def read_osman(lines: Lines, options: ReadOptions) -> Dataset:
    count = lines.whole(lines.take(1)[0]) if lines.peek_width() == 1 else 1
    wanted = 1 if options.instance is None else options.instance
    if not 1 <= wanted <= count:
        template = "{file} holds {count} {count:problem|problems}. Give --instance from 1 to {count}."
        raise Refusal(Message("bad-instance", template, file=lines.file, count=count))
    problems = []
    for _ in range(count):
        lines.take(2)  # its number and its optimum
        size, clusters, capacity = lines.take(3)
        problems.append((_points(lines, size), lines.whole(clusters), float(capacity)))
    lines.require_end()
    rows, medians, room = problems[wanted - 1]
    name, warnings = PurePath(lines.file).stem, []
    if count > 1:
        name += f"-{wanted:02}"
        if options.instance is None:
            template = (
                "{file} holds {count} problems, and the first was read. Choose another with --instance."
            )
            warnings.append(Message("first-instance", template, file=lines.file, count=count))
    asked = ClusteringOptions(clusters=medians, capacity=room, rounding="floor")
    points = table_of("id x y weight", rows)
    return dataset_of_places("clustering", name, {"points": points}, asked, warnings=tuple(warnings))


def read_sjc(lines: Lines, options: ReadOptions) -> Dataset:
    size, clusters = lines.take(2)
    rows = _points(lines, size)
    lines.require_end()
    capacities = {float(row[2]) for row in rows}
    if len(capacities) != 1:
        raise lines.bad_line("The points of {file} must all give one capacity. Make them equal.")
    numbered = [(str(n), x, y, weight) for n, (x, y, _, weight) in enumerate(rows, 1)]
    points = table_of("id x y weight", numbered)
    asked = ClusteringOptions(clusters=lines.whole(clusters), capacity=capacities.pop())
    return dataset_of_places("clustering", PurePath(lines.file).stem, {"points": points}, asked)


def _points(lines: Lines, size: str) -> list[list[str]]:
    limits.STOPS.require(lines.whole(size), lines.file)
    return [lines.take(4) for _ in range(lines.whole(size))]
