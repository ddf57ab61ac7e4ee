"""Trying a file with some options, first with those that the user settled on last time."""

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hta_gui.formats.amending import with_matrices
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.data.progress import OnProgress
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.endings import MAP_ENDINGS, SIDECAR_ENDINGS
from hta_gui.formats.preview import Preview, preview, preview_pasted
from hta_gui.formats.reading import read, read_pasted
from hta_gui.formats.tables.sheet_uses import names_a_fleet
from hta_gui.formats.understanding import Understood, understood
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import with_suggested_counts
from hta_gui.project.routing.kept_fleet import with_kept_fleet
from hta_gui.project.routing.travel import source_of, with_travel
from hta_gui.project.system.import_memory import recall
from solvers import Message, Refusal

Source = Path | str  # a file, or pasted cells


@dataclass(frozen=True)
class Attempt:
    source: Source
    options: ReadOptions
    preview: Preview
    content: Content | None  # None if reading was refused
    refusal: Message | None = None
    header: tuple[str, ...] = ()  # of the file by itself, which is what choices are remembered by
    has_kept_fleet: bool = False  # last time's vehicles or depots are on offer
    as_last_time: bool = False  # the user has settled how to read a file with these headers
    columns: Sequence[Understood] = ()

    @property
    def needs_confirming(self) -> bool:
        """Formats with fixed columns leave nothing to confirm, unless a file holds several problems."""
        if self.content is None or self.as_last_time:
            return self.content is None
        return bool(self.preview.choices or self.content.dataset.warnings)


def first_attempt(source: Source, options: ReadOptions, on_progress: OnProgress) -> Attempt:
    """With the choices that were made for the last file with the same header, if they still work."""
    plain = attempt(source, options, on_progress)
    earlier = recall(plain.header) if plain.header else None
    if earlier is None or options.problem not in (None, earlier.layout.get("problem")):
        return plain
    again = _with_choices(plain, options, earlier.layout, on_progress)
    # The fleet of the last day that was planned has the edits made since it was imported.
    if again.content and not again.has_kept_fleet and not options.vehicles:
        again = _with_choices(again, again.options, earlier.fleet, on_progress)
    if again.content is None:
        return plain
    has_choice = any(note.kind == "first-sheet" for note in again.content.dataset.warnings)
    return dataclasses.replace(
        again, header=plain.header, as_last_time=earlier.is_complete and not has_choice
    )


def _with_choices(
    tried: Attempt, options: ReadOptions, choices: dict[str, Any], on_progress: OnProgress
) -> Attempt:
    """Files that were dropped together with this one outrank those of last time."""
    new = {name: value for name, value in choices.items() if not getattr(options, name)}
    if tried.content and new.keys() <= {"problem"} and new.get("problem") in (None, tried.preview.kind):
        return tried
    return attempt(tried.source, dataclasses.replace(options, **new), on_progress)


def attempt(source: Source, options: ReadOptions, on_progress: OnProgress, use_kept: bool = True) -> Attempt:
    """Raises `Refusal` only where no option could help."""
    try:
        shown = (
            preview(source, options, on_progress)
            if isinstance(source, Path)
            else preview_pasted(source, options)
        )
    except Refusal as refusal:
        if "--" not in refusal.message.template and options == ReadOptions(problem=options.problem):
            raise
        nothing = Preview(kind=options.problem or "routing", rows=Table(), row_count=0, roles={})
        return Attempt(source, options, nothing, None, refusal.message)
    header = tuple(shown.rows.columns)
    try:
        dataset = (
            read(source, options, on_progress) if isinstance(source, Path) else read_pasted(source, options)
        )
    except Refusal as refusal:
        if not shown.choices:
            raise
        return Attempt(source, options, shown, None, refusal.message, header)
    with_fleet = with_kept_fleet(dataset) if shown.choices else None
    content = with_suggested_counts(Content.of_file(with_fleet if with_fleet and use_kept else dataset))
    return Attempt(
        source,
        options,
        shown,
        content.checked(),
        None,
        header,
        has_kept_fleet=with_fleet is not None,
        columns=understood(dataset),
    )


def with_matrix_file(content: Content, path: Path, timed: bool) -> Content:
    """With distances, or minutes, from a file. They take the place of roads."""
    content = with_travel(content, None) if source_of(content) else content
    context = ReadContext(path, ReadOptions(durations=path) if timed else ReadOptions(matrix=path))
    made = with_matrices(context, content.dataset)
    return content.with_dataset(
        distances=made.distances, durations=made.durations, warnings=(*made.warnings, *context.warnings)
    )


def dropped_together(paths: list[Path]) -> tuple[Path, ReadOptions]:
    """A map with its census table, or stops with their vehicles. Beside a map, a zip is the table."""
    wanted = [path for path in paths if path.suffix.lower() not in SIDECAR_ENDINGS] or paths
    main, *others = sorted(wanted, key=lambda path: (not _is_map(path), _is_zip(path), names_a_fleet(path)))
    fleet = next(filter(names_a_fleet, others), None)
    if (
        others
        and not fleet
        and _is_map(main)
        and (_is_zip(others[0]) > _is_zip(main) or not _is_map(others[0]))
    ):
        return main, ReadOptions(join=others[0])
    return main, ReadOptions(vehicles=fleet)


def _is_zip(path: Path) -> bool:
    return path.suffix.lower() == ".zip"


def _is_map(path: Path) -> bool:
    return path.suffix.lower() in MAP_ENDINGS
