"""What the benchmarks share. Run one with `python -m tests.benchmarks.NAME`, with `HTA_DATA` set."""

import csv
import dataclasses
import os
import sys
from pathlib import Path

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import build_problem
from hta_gui.formats.reading import read


def data_folder():
    if not os.environ.get("HTA_DATA"):
        sys.exit("Set HTA_DATA to the folder with benchmarks/, maps/, districting/ and deliveries/.")
    return Path(os.environ["HTA_DATA"])


def load(relative, reading=None, **options):
    """The problem in a file of the public data, with such options as `rounding` or `districts`."""
    dataset = read(data_folder() / relative, reading or ReadOptions())
    return build_problem(dataclasses.replace(dataset, options=dataset.options.changed(options)))


def rows_of(path):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def best_known(instance_set, table="best_known.csv"):
    """Rows by instance name, with `best`, `vehicles` and `rounding`."""
    return {row["instance"]: row for row in rows_of(data_folder() / "benchmarks" / instance_set / table)}


def published(table):
    """The rows of a paper's table of results, kept in `methods/published` beside the data folder."""
    return rows_of(data_folder().parent / "methods" / "published" / table)


def gap(value, best):
    return 100 * (value / float(best) - 1)


def print_header(*names):
    print_row(*names)
    print_row(*["---"] * len(names))


def print_row(*cells):
    """A line of a Markdown table, written at once, so that an interrupted run leaves its results."""
    print(
        "| " + " | ".join(f"{c:,.2f}" if isinstance(c, float) else str(c) for c in cells) + " |", flush=True
    )
