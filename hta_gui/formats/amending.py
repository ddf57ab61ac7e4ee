"""Applies the options that add to any input: another kind of problem, its own options, matrices."""

import math
from dataclasses import replace
from pathlib import Path

from hta_gui.formats.conversion import as_kind
from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, Matrix
from hta_gui.formats.data.table import Table
from hta_gui.formats.kinds import KINDS, ProblemKind
from hta_gui.formats.tables.matrix import read_matrix
from hta_gui.formats.tables.matrix_units import in_kilometres, in_minutes


def amended(context: ReadContext, dataset: Dataset) -> Dataset:
    dataset = as_kind(context, dataset, context.options.problem or dataset.kind)
    kind = KINDS[dataset.kind]
    _require_usable_options(context, kind)
    return with_matrices(context, kind.amend(context, dataset))


def with_matrices(context: ReadContext, dataset: Dataset) -> Dataset:
    options = context.options
    dataset, distances = _with_matrix(context, dataset, options.matrix, timed=False)
    dataset, durations = _with_matrix(context, dataset, options.durations, timed=True)
    return replace(
        dataset, distances=distances or dataset.distances, durations=durations or dataset.durations
    )


def _require_usable_options(context: ReadContext, kind: ProblemKind) -> None:
    options = context.options
    if useless := [name for name in kind.foreign_options if getattr(options, name, None)]:
        template = (
            "{file} holds a {kind} problem, which has no use for {names}. Leave that out, or give --problem."
        )
        flags = ["--" + name.replace("_", "-") for name in useless]
        raise context.refusal("useless-option", template, kind=kind.noun, names=flags)
    if not 0 <= (options.capacity or 0) < math.inf or (options.fleet is not None and options.fleet < 1):
        raise context.refusal("bad-fleet", "Give a --capacity of 0 or more, and a --fleet of 1 or more.")


def _with_matrix(
    context: ReadContext, dataset: Dataset, path: Path | None, timed: bool
) -> tuple[Dataset, Matrix | None]:
    """The dataset too, because the one place of a matrix that is no stop becomes its depot."""
    if path is None:
        return dataset, None
    context = context.for_file(path, limits.MATRIX_PLACES)
    reading = dataset.readings.get(KINDS[dataset.kind].main_table)
    matrix, unit = read_matrix(context, _place_ids(dataset), reading, timed)
    spare = set(matrix.ids) - set(_place_ids(dataset))
    if "depots" in dataset.tables and len(spare) == 1:
        depots = dataset.tables["depots"]
        if not len(depots):
            dataset = dataset.with_table("depots", Table({"id": tuple(spare)}))
        elif context.options.depot and depots.column("id")[0] not in matrix.ids:
            dataset = dataset.with_table("depots", depots.with_column("id", spare))
    if missing := sorted(set(_place_ids(dataset)) - set(matrix.ids)):
        template = "{file} has no row for {ids}. Give it a row and a column for each stop and depot."
        raise context.refusal("not-in-matrix", template, ids=missing)
    return dataset, (in_minutes if timed else in_kilometres)(context, matrix, unit, dataset)


def _place_ids(dataset: Dataset) -> list[str]:
    tables = (dataset.tables.get(name, Table()) for name in ("depots", "stops", "points"))
    return [name for table in tables for name in table.column("id")]
