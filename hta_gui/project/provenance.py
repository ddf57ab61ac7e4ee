"""What was asked of a plan and how it was made, as reports and workbooks tell it."""

from collections.abc import Collection

from hta_gui.formats.districting.problem import unit_id_column
from hta_gui.project.districting.jobs import useless_options
from hta_gui.project.model.content import TABLE_TITLES, Content
from hta_gui.project.model.setting_words import value_title
from hta_gui.project.routing.travel import source_of
from hta_gui.words import number, say, tr
from solvers import Message
from solvers.internal import RuleTable, Settings, method_named


def travel_of(content: Content) -> Message:
    """Where the distances between stops or points come from."""
    dataset, source = content.dataset, source_of(content)
    if source and source.kind == "extract":
        return Message("travel", "Travel is on the roads of {file}.", file=source.name)
    if source:
        return Message("travel", "Travel is on the roads of an OSRM server.")
    if dataset.distances is not None or dataset.durations is not None:
        return Message("travel", "Travel is by a matrix. Lines on maps show only the order of the stops.")
    if dataset.metric == "globe":
        return Message("travel", "Travel is in straight lines, so distances by road will be longer.")
    return Message("travel", "Travel is in straight lines between positions on a plane.")


def place_settings(content: Content) -> list[tuple[str, str]]:
    """Of a plan of stops or points."""
    return _settings(content, [(tr("Travel"), say(travel_of(content))), *_described(content.dataset.options)])


def districting_settings(content: Content) -> list[tuple[str, str]]:
    dataset, problem = content.dataset, content.districting
    options = dataset.options.changed({"districts": None if problem.fewest_districts else problem.districts})
    unused = [name for name in ("target_size", "max_size", "min_size") if getattr(options, name) is None]
    rows = [
        (tr("Id"), unit_id_column(dataset)),
        *_described(options, [*unused, *useless_options(dataset)]),
    ]
    if dataset.gap:
        rows.append((tr("Neighbours across gaps of up to (m)"), number(dataset.gap)))
    if dataset.barriers is not None:
        rows.append((tr("Barriers"), number(len(dataset.barriers.lines))))
    return _settings(content, rows)


def _settings(content: Content, of_problem: list[tuple[str, str]]) -> list[tuple[str, str]]:
    dataset, request, solution = content.dataset, content.request, content.solution
    rows = [
        (tr("Data"), dataset.name),
        (tr(TABLE_TITLES[content.kind.main_table]), number(len(content.ids))),
        *of_problem,
    ]
    if request.locked:
        rows.append((tr("Locked, by name"), ", ".join(sorted(request.locked))))
    if solution is None or (run_info := solution.run_info) is None:
        return [*rows, (tr("Method"), tr("none: the plan was read from a file or drawn by hand"))]
    rows += [
        (tr("Method"), run_info.method),
        (tr("Seed"), str(run_info.seed)),
        (tr("Iterations"), number(run_info.iterations)),
        (tr("Seconds"), number(run_info.seconds, ".1f")),
        (tr("Threads"), str(run_info.threads)),
        *_described(method_named(dataset.kind, run_info.method).settings().changed(run_info.settings)),
    ]
    if solution.out_of_date:
        rows.append((tr("Note"), tr("The data or the rules were changed after this run.")))
    return rows


def _described(settings: Settings, left_out: Collection[str] = ()) -> list[tuple[str, str]]:
    """A rule table means nothing to most readers, so it is given only if it was changed."""
    values = [
        (about, getattr(settings, about.name)) for about in settings.described() if about.name not in left_out
    ]
    told = [
        (about, value) for about, value in values if about.type is not RuleTable or value != about.default
    ]
    return [(tr(about.label), title) for about, value in told if (title := value_title(about, value))]
