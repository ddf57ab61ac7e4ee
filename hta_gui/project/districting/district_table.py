"""Giving a document its district table: from a file, or by placing centres on the map."""

from functools import lru_cache
from pathlib import Path

import numpy as np

from hta_gui.formats.building.fields import Fields
from hta_gui.formats.data.cells import number_text
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress, unheard
from hta_gui.formats.districting.centres import position_cells, read_centres, unit_at
from hta_gui.formats.districting.district_file import with_district_file
from hta_gui.formats.districting.district_rows import CENTRE_COLUMNS, uses_table
from hta_gui.formats.districting.problem import unit_id_column
from hta_gui.project.districting.jobs import options_of, with_job, with_short_distances
from hta_gui.project.districting.naming import named_after_rows
from hta_gui.project.model import edits
from hta_gui.project.model.addition import Addition
from hta_gui.project.model.content import Content
from solvers import Message, Refusal
from solvers.internal import Floats

_TOPIC = "districts"  # of the notes on the file


def with_table_file(content: Content, path: Path, on_progress: OnProgress = unheard) -> Addition:
    """It takes the place of any earlier table. Numbered districts of the plan take its names."""
    context = ReadContext(path, ReadOptions(), on_progress)
    read = with_district_file(context, content.dataset, path)
    options = read.options.changed({"districts": None, "target_size": None})
    changed = content.with_dataset(tables=read.tables, roles=read.roles, options=options)
    if options_of(changed.dataset).job == "centres" != options_of(content.dataset).job:
        changed = with_short_distances(changed)
    changed = edits.without_unfit_start(named_after_rows(changed))
    template = "{file} lists {count} {count:district|districts}. Press Solve to draw {count:it|them}."
    news = Message("district-table", template, file=path.name, count=len(read.tables["districts"]))
    return Addition(
        changed.with_notes(_TOPIC, context.warnings), (*context.warnings, news), asks_for_solving=True
    )


@lru_cache(maxsize=2)
def centres_of(dataset: Dataset) -> dict[int, Floats]:
    """Where the centre of each row is, even while other cells are wrong."""
    if not uses_table(dataset):
        return {}
    assert dataset.graph is not None
    ids = [cell.strip() for cell in dataset.tables["units"].column(unit_id_column(dataset))]
    found = zip(*read_centres(dataset, Fields(dataset, "districts", [], "name"), ids), strict=True)
    centres = dataset.graph.centres
    return {
        row: np.array(position or centres[unit])
        for row, (unit, position) in enumerate(found)
        if unit is not None and centres is not None
    }


def with_centre(content: Content, point: Floats, row: int | None = None) -> Content:
    """Moves the centre of a row. With no row, it goes to a district that has none, or else to a new one."""
    if (unit := unit_at(content.dataset, point)) is None:
        raise Refusal(Message("outside-map", "That lies outside the map. Put the centre in a unit."))
    if not uses_table(content.dataset):  # a tool takes away neither the districts nor their limits
        options = options_of(content.dataset)
        limits = {"min_size": options.min_size, "max_size": options.max_size}
        content = with_job(content, "centres", keeps_plan=True).with_options(limits)
    table, plan = content.dataset.tables["districts"], content.districting_plan
    if row is None:
        owner = (*plan.names, None)[plan.assignment[unit]]
        lacking = [n for n in range(len(table)) if not any(table.column(name)[n] for name in CENTRE_COLUMNS)]
        row = min(lacking, key=lambda n: table.column("name")[n] != owner, default=len(table))
    if row == len(table):
        content = edits.add_row(content, "districts")
    cells = [(row, name, text) for name, text in centre_cells(content.dataset, point).items()]
    return edits.without_unfit_start(edits.set_cells(content, "districts", cells))


def centre_cells(dataset: Dataset, point: Floats) -> dict[str, str]:
    """For a row whose centre is at a point of the map, in place of whatever centre it had."""
    emptied = {name: "" for name in CENTRE_COLUMNS if name in dataset.tables["districts"].columns}
    return emptied | {
        name: number_text(round(value, 6)) for name, value in position_cells(dataset, point).items()
    }
