"""Carries a district plan, and all that goes with it, to another map of the same place."""

import dataclasses
from itertools import compress
from pathlib import Path

import numpy as np

from hta_gui.formats.data.columns import BY_COUNT, find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.labels import numbered
from hta_gui.formats.data.options import DistrictingOptions, Options, ReadOptions
from hta_gui.formats.data.progress import OnProgress, part_of, unheard
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.neighbours import with_barrier_lines
from hta_gui.formats.maps.assembly import with_standard_people
from hta_gui.geo.barriers import without_barriers
from hta_gui.geo.islands import pieces_of
from hta_gui.geo.overlay import Overlay
from hta_gui.geo.pairs import linked
from hta_gui.geo.projection import shapes_in_other_system
from hta_gui.project.districting.carrying_notes import (
    headline,
    notes_on_borders,
    notes_on_columns,
    notes_on_population,
)
from hta_gui.project.districting.district_table import centre_cells, centres_of
from hta_gui.project.districting.jobs import options_of
from hta_gui.project.districting.overlaying import overlay_of
from hta_gui.project.model.addition import TOPIC, Addition
from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import DENSITY, Display, Solution
from solvers import Message, Refusal
from solvers.districting import DistrictingPlan
from solvers.internal import Ints

_ON_POPULATION = ("guessed-population", "missing-population")
_CARRYING = Message("carrying", "Carrying the plan to the new map")


def carried(old: Content, new: Content, on_progress: OnProgress = unheard) -> Addition:
    """The document `old` on the map of `new`. Each unit takes the district that covers most of it."""
    columns = _columns_in_use(old, new)
    overlay = overlay_of(new, old, _labels(old, columns), part_of(on_progress, _CARRYING, 0.0, 1.0))
    if len(new.ids) <= len(old.districting_plan.names) < len(old.ids):
        template = "{new} has too few units for this plan. If it is a map of districts, load it as a plan."
        raise Refusal(Message("other-plan", template, new=new.dataset.name))
    dataset = _dataset(old, new, columns, overlay)
    moved = old.with_solutions(lambda solution: _solution(solution, old, new, overlay))
    scenarios = tuple(dataclasses.replace(s, options=_options(s.options, new)) for s in moved.scenarios)
    display, lost = _display(old.display, dataset.tables["units"])
    content = Content(dataset, moved.request, moved.solution, display, scenarios)
    on_borders, changes = notes_on_borders(old, new, overlay)
    news = (headline(old, new, on_borders), *notes_on_population(old, content))
    notes = [*news, *on_borders, *notes_on_columns(columns, lost)]
    return Addition(content.with_notes(TOPIC, notes), news, tuple(changes))


def carried_plan(old: Content, new: Content) -> tuple[DistrictingPlan, list[Message]]:
    """The present plan alone, and what there is to say of it."""
    plan = old.districting_plan
    overlay = overlay_of(new, old, plan.assignment, lambda share: None)
    on_borders, _ = notes_on_borders(old, new, overlay)
    moved = DistrictingPlan(overlay.commonest(plan.assignment), plan.names)
    return moved, [headline(old, new, on_borders), *on_borders]


def _dataset(old: Content, new: Content, columns: list[str], overlay: Overlay) -> Dataset:
    dataset, options = new.dataset, _options(old.dataset.options, new)
    table = Table({**new.table.columns, **{name: _column(old, name, overlay) for name in columns}})
    context = ReadContext(Path(dataset.name), ReadOptions(), warnings=list(dataset.warnings))
    if options.population in table.columns and options.population != dataset.roles.get("population"):
        context.warnings[:] = [note for note in context.warnings if note.kind not in _ON_POPULATION]
        table = with_standard_people(context, table, options.population)
    tables = {**dataset.tables, "units": table}
    if "districts" in dataset.tables:  # what came with the new map outranks what the old one had
        options = options.changed({"job": options_of(dataset).job})
    elif "districts" in old.dataset.tables:
        tables["districts"] = _district_table(old, new)
    dataset = _with_barriers(old.dataset, dataset)
    assert dataset.graph is not None
    graph = linked(dataset.graph, _links_by_hand(old, new, overlay))
    return dataclasses.replace(
        dataset, tables=tables, options=options, graph=graph, warnings=tuple(context.warnings)
    )


def _district_table(old: Content, new: Content) -> Table:
    """Ids and plain coordinates belong to the old map, so each centre goes by its place."""
    table, centres = old.dataset.tables["districts"], centres_of(old.with_options({"job": "centres"}).dataset)
    if old.dataset.shapes is None or new.dataset.shapes is None or not centres:
        return table
    rows = [table.row(row) for row in range(len(table))]
    for row, point in centres.items():
        rows[row] |= centre_cells(old.dataset, point)
    return Table.of_rows(rows)


def _with_barriers(old: Dataset, new: Dataset) -> Dataset:
    if old.barriers is None or new.barriers is not None or new.shapes is None:
        return new
    lines = old.barriers.lines
    return with_barrier_lines(
        new, shapes_in_other_system(lines, old.crs, new.crs) if old.crs and new.crs else lines
    )


def _columns_in_use(old: Content, new: Content) -> list[str]:
    """Those of labels that the new map lacks. The locks are the user's, whatever the map has."""
    asked = [old.dataset.options, *(scenario.options for scenario in old.scenarios)]
    labels = [getattr(options, name) for options in asked for name in ("keep_whole", "start_column")]
    names = [name for name in (*labels, old.display.outline) if not find_column(new.table, name)]
    names += [getattr(options, "lock_column", "") for options in asked]
    return list(dict.fromkeys(found for name in names if name and (found := find_column(old.table, name))))


def _labels(old: Content, columns: list[str]) -> Ints:
    """Two old units have one label if they are alike in all that is carried."""
    assert old.dataset.graph is not None
    linked, ends = np.zeros(len(old.ids), np.int64), old.dataset.graph.links.ravel()
    linked[ends] = 1 + ends
    parts = [numbered(old.table.columns[name])[0] for name in columns]
    for solution in old.solutions:
        parts += [_assignment(solution, old), _painted(solution, old)]
    labels = linked
    for part in parts:
        labels = np.unique(labels * (part.max() + 2) + part + 1, return_inverse=True)[1]
    return labels


def _painted(solution: Solution, old: Content) -> Ints:
    return np.array([name in solution.painted for name in old.ids], np.int64)


def _assignment(solution: Solution, old: Content) -> Ints:
    plan = old.plan_of(solution)
    assert isinstance(plan, DistrictingPlan)
    return plan.assignment


def _solution(solution: Solution, old: Content, new: Content, overlay: Overlay) -> Solution:
    assert isinstance(solution.plan, DistrictingPlan)
    before = _assignment(solution, old)
    assignment = overlay.commonest(before)
    # Only the land that is in its own district decides whether a unit was painted there.
    own_land = overlay.only(before[overlay.old] == assignment[overlay.new])
    painted = own_land.commonest(_painted(solution, old)) == 1
    plan = DistrictingPlan(assignment, solution.plan.names)
    return Solution(plan, new.ids, painted=frozenset(compress(new.ids, painted)))


def _column(old: Content, name: str, overlay: Overlay) -> tuple[str, ...]:
    labels, texts = numbered(old.table.columns[name])
    return tuple(np.array([*texts, ""], object)[overlay.commonest(labels)])


def _options(options: Options, new: Content) -> DistrictingOptions:
    """The same, but for a population that the new map does not have."""
    assert isinstance(options, DistrictingOptions)
    assert isinstance(new.dataset.options, DistrictingOptions)
    own = options.population if options.population == BY_COUNT else find_column(new.table, options.population)
    return dataclasses.replace(options, population=own or new.dataset.options.population)


def _display(display: Display, table: Table) -> tuple[Display, list[str]]:
    """Without the columns of figures that the new map lacks, which are given too."""
    shown = dict.fromkeys([display.shade, *display.tallies])
    lost = [name for name in shown if name not in ("", DENSITY, *table.columns)]
    tallies = tuple(name for name in display.tallies if name not in lost)
    shade = "" if display.shade in lost else display.shade
    outline = find_column(table, display.outline) or ""
    return dataclasses.replace(display, shade=shade, tallies=tallies, outline=outline), lost


def _links_by_hand(old: Content, new: Content, overlay: Overlay) -> Ints:
    """The links that the old map's islands did not need, between the units that took their ends' land."""
    from scipy.cluster.hierarchy import DisjointSet  # slow to import

    before, graph = old.dataset.graph, new.dataset.graph
    assert before is not None
    assert graph is not None
    pieces = pieces_of(without_barriers(before, old.dataset.barriers))
    joined = DisjointSet(np.unique(pieces).tolist())
    by_hand = [pair for pair in before.links if not joined.merge(*pieces[pair].tolist())]
    areas = overlay.shares * (1.0 if graph.areas is None else graph.areas[overlay.new])
    heirs = Overlay(overlay.old, overlay.new, areas, len(old.ids)).commonest(np.arange(len(new.ids)))
    links = {
        (low, high) for low, high in (sorted(heirs[pair].tolist()) for pair in by_hand) if 0 <= low < high
    }
    return np.array(sorted(links), np.int64).reshape(-1, 2)
