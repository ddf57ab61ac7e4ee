"""Stops and points as the rows of a workbook and the features of a map."""

from collections.abc import Mapping, Sequence
from datetime import timedelta

import numpy as np

from hta_gui.exports.export_format import NO_POSITIONS
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.tables.positions import points_of
from hta_gui.formats.writers.columns import Value
from hta_gui.formats.writers.features import Fields
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import position_columns
from hta_gui.project.model.places import tables_of_places
from hta_gui.project.model.sites import Site
from solvers import Message

Row = Mapping[str, Value | timedelta]


def without_positions(dataset: Dataset) -> Message | None:
    return None if any(placed(dataset)) else NO_POSITIONS


def placed(dataset: Dataset) -> list[bool]:
    """Whether each depot, stop or point has a position."""
    points = [points_of(fields.table, position_columns(dataset)) for fields in tables_of_places(dataset)]
    return [bool(row.all()) for row in np.isfinite(np.vstack(points))]


def note_plain_positions(dataset: Dataset, notes: list[Message]) -> None:
    if dataset.metric != "globe":
        template = "The data have no latitude and longitude, and were written as plain x and y."
        notes.append(Message("no-crs", template))


def site_fields(content: Content, site: Site) -> Fields:
    texts = {
        "id": site.id,
        "name": site.name,
        "address": site.address,
        "phone": site.phone,
        "notes": site.notes,
    }
    position = zip(position_columns(content.dataset), site.point or (None, None), strict=True)
    return {**{name: text or None for name, text in texts.items()}, **dict(sorted(position))}


def as_columns(rows: Sequence[Row], always: tuple[str, ...]) -> dict[str, list[Value | timedelta]]:
    """Without those that hold nothing."""
    names = dict.fromkeys(name for row in (*rows, always) for name in row)
    columns = {name: [row.get(name) for row in rows] for name in names}
    return {name: values for name, values in columns.items() if name in always or set(values) - {None}}
