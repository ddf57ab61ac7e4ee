"""Opens any input. Its kind and format are seen from its content."""

import dataclasses
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hta_gui.formats.amending import amended
from hta_gui.formats.benchmarks import read_benchmark
from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress, unheard
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.sources import Document, Source, open_source, text_source
from hta_gui.formats.files.text import with_plain_lines
from hta_gui.formats.kinds import KINDS
from hta_gui.formats.services.loggibud import is_loggibud, loggibud_dataset
from hta_gui.formats.services.vroom.reading import is_vroom, vroom_dataset
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.positions import note_strays
from hta_gui.formats.tables.stops import table_dataset
from hta_gui.words import tr

AS_FOUND = ReadOptions()


def read(path: Path | str, options: ReadOptions = AS_FOUND, on_progress: OnProgress | None = None) -> Dataset:
    """`on_progress` gets a message and the share that is done. It may raise to cancel."""
    context = first_context(path, options, on_progress)
    try:
        with _without_full_collections():
            return _dataset(context, open_source(context))
    except MemoryError:
        template = "There is not enough memory to read {file}. Close other programs, or split the file."
        raise context.refusal("out-of-memory", template) from None


@contextmanager
def _without_full_collections() -> Iterator[None]:
    """Each would look at every cell read so far, which makes a long table disproportionately slow."""
    young, middle, old = gc.get_threshold()
    gc.set_threshold(young, middle, 10**9)
    try:
        yield
    finally:
        gc.set_threshold(young, middle, old)


def read_pasted(text: str, options: ReadOptions = AS_FOUND, on_progress: OnProgress | None = None) -> Dataset:
    """Cells copied from a spreadsheet, or the text of a CSV file."""
    context = pasted_context(options, on_progress)
    return _dataset(context, text_source(context, with_plain_lines(text)))


def first_context(
    path: Path | str, options: ReadOptions, on_progress: OnProgress | None = None
) -> ReadContext:
    """For the main file. With `where`, it may be longer than the problem that is taken from it."""
    return ReadContext(
        Path(path), options, on_progress or unheard, row_limit=limits.ROWS if options.where else limits.STOPS
    )


def pasted_context(options: ReadOptions, on_progress: OnProgress | None = None) -> ReadContext:
    return first_context(tr("Pasted cells"), options, on_progress)


def _dataset(context: ReadContext, source: Source) -> Dataset:
    dataset = fixed_format_dataset(context, source)
    if dataset is None and (sheets := sheets_of_stops(context, source)):
        dataset = table_dataset(context, sheets, context.options.crs)
    dataset = amended(context, dataset or _map_dataset(context, source))
    _review(context, dataset)
    context.reading(0.0, 1.0)(1.0)
    return dataclasses.replace(dataset, warnings=tuple(dict.fromkeys([*context.warnings, *dataset.warnings])))


def fixed_format_dataset(context: ReadContext, source: Source) -> Dataset | None:
    """For the formats in which no column needs a role."""
    if isinstance(source, str):
        return read_benchmark(source, context.file, context.options)
    if isinstance(source, Document) and isinstance(source.content, dict):
        if is_vroom(source.content):
            return vroom_dataset(context, source.content)
        if is_loggibud(source.content):
            return loggibud_dataset(context, source.content)
    return None


def sheets_of_stops(context: ReadContext, source: Source) -> list[Sheet]:
    """Empty for a map or a dual graph."""
    if isinstance(source, Document) and source.is_graph:
        return []
    if isinstance(source, str | list | Document) or not source.has_shapes:
        return sheets_in(context, source)
    if source.of_points or context.options.problem == "routing":
        from hta_gui.formats.maps.points import point_sheet

        return [point_sheet(context, source)]
    return []


def _map_dataset(context: ReadContext, source: Source) -> Dataset:
    if isinstance(source, Document):
        from hta_gui.formats.maps.dual_graph import dual_graph_dataset

        return dual_graph_dataset(context, source.content)
    from hta_gui.formats.maps.polygons import polygon_dataset

    assert not isinstance(source, str | list)
    return polygon_dataset(context, source)


def _review(context: ReadContext, dataset: Dataset) -> None:
    """Doubts about a dataset that was read without fault."""
    if unused := [name for name in context.options.where if name not in context.filtered]:
        template = "No table has the {names:column|columns} {names} that --where names."
        raise context.refusal("unknown-column", template, names=unused)
    if dataset.metric == "globe":
        note_strays(context, dataset)
    KINDS[dataset.kind].review(context, dataset)
