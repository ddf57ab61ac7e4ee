"""Reads a file that revises an open dataset of stops or points. It may lack what the dataset has already."""

from dataclasses import replace
from pathlib import Path

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.sources import open_source
from hta_gui.formats.kinds import KINDS
from hta_gui.formats.reading import first_context, read, sheets_of_stops
from hta_gui.formats.routing.amending import with_table_file
from hta_gui.formats.routing.depot_columns import with_own_places
from hta_gui.formats.routing.load_units import in_units_of
from hta_gui.formats.tables.sheet_uses import is_fleet, names_a_fleet, sheets_by_use
from hta_gui.formats.tables.standard import standard_table
from hta_gui.formats.tables.stops import main_table
from solvers import Refusal


def read_revision(dataset: Dataset, path: Path, options: ReadOptions, on_progress: OnProgress) -> Dataset:
    """A dataset with only the tables that the file has, and with its loads in the units of `dataset`."""
    context = first_context(path, replace(options, problem=dataset.kind), on_progress)
    context = replace(context, on_a_plane=dataset.metric != "globe")
    sheet = sheets_by_use(context, sheets_of_stops(context, open_source(context)))["stops"]
    context.warnings.clear()  # reading the file says that again
    blank = replace(dataset, roles={}, readings={}, originals={})
    if "vehicles" in dataset.tables and (is_fleet(sheet) or names_a_fleet(path)):
        revision = with_own_places(context, with_table_file(context, blank, "vehicles", path))
        revision = replace(revision, warnings=tuple(context.warnings))
    else:
        revision = _of_places(context, blank, sheet)
    # Depots may be rows among the stops, and then have no reading of their own.
    has_depots = "stops" in revision.readings and len(revision.tables.get("depots", ()))
    has_depots = has_depots or any(note.kind == "own-places" for note in revision.warnings)
    names = dict.fromkeys([*revision.readings, *["depots"] * bool(has_depots)])
    return replace(revision, tables={name: in_units_of(dataset, revision, name) for name in names})


def _of_places(context: ReadContext, blank: Dataset, sheet: Sheet) -> Dataset:
    try:
        return read(context.path, context.options, context.on_progress)
    except Refusal as refusal:
        if refusal.message.kind != "no-position-columns":
            raise
    name = KINDS[blank.kind].main_table
    part = standard_table(context, main_table(context, sheet), sheet.separator, name)
    tables, readings = {name: part.table}, {name: part.reading}
    return replace(
        blank, tables=tables, roles=part.roles, readings=readings, warnings=tuple(context.warnings)
    )
