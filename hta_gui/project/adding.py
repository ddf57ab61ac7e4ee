"""A file that arrives while a document is open is first tried as an addition to it."""

import dataclasses
from enum import Enum, auto
from pathlib import Path

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress
from hta_gui.formats.districting.district_file import lists_districts
from hta_gui.formats.files.sources import Document, Source, open_source
from hta_gui.formats.preview import preview
from hta_gui.formats.reading import first_context, fixed_format_dataset, sheets_of_stops
from hta_gui.formats.revisions import read_revision
from hta_gui.formats.tables.facilities import are_facilities, as_facilities, capacity_column
from hta_gui.project import importing
from hta_gui.project.districting.district_table import with_table_file
from hta_gui.project.model.addition import Addition
from hta_gui.project.model.content import Content
from hta_gui.project.model.merging import merged
from hta_gui.project.system.import_memory import recall
from solvers import Message, Refusal


class Arrival(Enum):
    TABLE = auto()
    MAP = auto()
    DISTRICTS = auto()
    BARRIERS = auto()
    STRANGER = auto()  # it can only be opened by itself


def arrival_of(content: Content, path: Path, on_progress: OnProgress) -> Arrival:
    """Refuses a file that cannot be read at all."""
    context = first_context(path, ReadOptions(), on_progress)
    is_districting = content.dataset.graph is not None
    try:
        source = open_source(context)
    except Refusal:  # a census office's archive, or a table too long to be stops, may still be joined
        if is_districting:
            return Arrival.TABLE
        raise
    if fixed_format_dataset(context, source):
        return Arrival.STRANGER
    if is_districting and getattr(source, "of_lines", False):
        return Arrival.BARRIERS
    if is_districting and _may_be_a_table(source) and lists_districts(context, source, content.dataset):
        return Arrival.DISTRICTS
    if isinstance(source, str | list) or sheets_of_stops(context, source):
        return Arrival.TABLE
    return Arrival.MAP if is_districting and content.solutions else Arrival.STRANGER


def _may_be_a_table(source: Source) -> bool:
    if isinstance(source, str | list | Document):
        return not getattr(source, "is_graph", False)
    return source.of_points or not source.has_shapes


def with_rules(content: Content, path: Path, arrival: Arrival, on_progress: OnProgress) -> Addition:
    """A district table, or barriers."""
    from hta_gui.project.districting.barriers import with_barrier_file  # shapely is slow to import

    addition = (with_barrier_file if arrival is Arrival.BARRIERS else with_table_file)(
        content, path, on_progress
    )
    addition.content.checked()
    return addition


def with_table(
    content: Content, path: Path, options: ReadOptions, on_progress: OnProgress, as_new_rows: bool = False
) -> Addition:
    """A census table for a map, or a corrected list of stops, points or vehicles."""
    if content.dataset.graph is not None:
        from hta_gui.project.districting.census import joined  # the readers of maps are slow to import

        addition = joined(content, ReadOptions(join=path), on_progress)
    else:
        revision = read_revision(content.dataset, path, _as_before(content, path, options), on_progress)
        revision = dataclasses.replace(revision, name=path.name)
        if _lists_new_facilities(content, revision):
            addition = _with_facilities(content, revision)
        else:
            addition = merged(content, revision, as_new_rows)
    addition.content.checked()
    return addition


def _lists_new_facilities(content: Content, revision: Dataset) -> bool:
    """Points that all have a capacity and no weight, for a document that has no facility yet."""
    points = revision.tables.get("points")
    if points is None or any(are_facilities(content.table)) or any(points.column("weight")):
        return False
    return all(are_facilities(points)) or all(points.column(capacity_column(points)))


def _with_facilities(content: Content, revision: Dataset) -> Addition:
    points = as_facilities(revision.tables["points"], "id" in revision.roles)
    addition = merged(content, revision.with_table("points", points), as_new_rows=True)
    note = Message("facilities-added", "Each is a facility, and the centre of a group.")
    content = addition.content.with_options({"clusters": None})
    return dataclasses.replace(addition, content=content, news=(*addition.news, note))


def new_map(content: Content, path: Path, options: ReadOptions, on_progress: OnProgress) -> importing.Attempt:
    """Read with the document's column of population, if it has that. Another place is refused."""
    from hta_gui.project.districting.overlaying import require_same_place  # shapely is slow to import

    tried = importing.first_attempt(path, options, on_progress)
    if tried.content is not None:
        require_same_place(tried.content, content)
    column = getattr(content.dataset.options, "population", "")
    if column in tried.preview.rows.columns and column != tried.preview.roles.get("population"):
        columns = {**tried.options.columns, "population": column}
        again = importing.attempt(path, dataclasses.replace(tried.options, columns=columns), on_progress)
        return dataclasses.replace(again, header=tried.header)
    return tried


def with_map(content: Content, settled: importing.Attempt, on_progress: OnProgress) -> Addition:
    from hta_gui.project.districting.carrying import carried  # shapely is slow to import

    assert settled.content is not None
    if column := settled.options.columns.get("population"):
        content = content.with_options({"population": column})
    addition = carried(content, settled.content, on_progress)
    addition.content.checked()
    return addition


def _as_before(content: Content, path: Path, options: ReadOptions) -> ReadOptions:
    """With the choices that were made for a file with these headers, and with the document's columns."""
    shown = preview(path, dataclasses.replace(options, problem=content.dataset.kind))
    earlier = recall(tuple(shown.rows.columns))
    if earlier is not None and earlier.layout.get("problem") == content.dataset.kind:
        return dataclasses.replace(options, **earlier.layout)
    unused = set(shown.rows.columns) - set(shown.roles.values())
    roles = content.dataset.roles.items()
    return dataclasses.replace(
        options, columns={role: c for role, c in roles if c in unused and "." not in role}
    )
