"""Opening any file as a document's content, or as a plan for it."""

import dataclasses
from pathlib import Path

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.districting.amending import with_district_rules
from hta_gui.formats.kinds import plan_columns, plan_from_column, read_plan
from hta_gui.formats.reading import read
from hta_gui.project.model.content import Content
from hta_gui.project.storage.project_file import PROJECT_ENDING, read_project
from solvers import Message, Refusal

_OF_A_JOIN = ("join", "join_on", "where", "encoding", "decimal", "hidden_rows")
_OF_RULES = ("gap", "barriers", "district_table")


def is_project(path: Path) -> bool:
    return path.suffix.lower() == PROJECT_ENDING


def open_content(path: Path, options: ReadOptions) -> Content:
    if not is_project(path):
        return Content.of_file(read(path, options))
    content = read_project(path)
    plain = ReadOptions(problem=options.problem and content.dataset.kind)
    given = [
        f.name for f in dataclasses.fields(options) if getattr(options, f.name) != getattr(plain, f.name)
    ]
    joins = options.join is not None and content.dataset.graph is not None
    usable = (*_OF_A_JOIN, *["columns"] * (options.columns.keys() <= {"population"})) if joins else ()
    if content.dataset.graph is not None:
        usable += _OF_RULES
    if useless := [name for name in given if name not in usable]:
        template = (
            "A project holds its data already, so these options do not apply: {options}. Leave them out."
        )
        raise Refusal(Message("project-options", template, options=useless))
    if set(given) & set(_OF_RULES):
        content = _with_rules(content, ReadContext(path, options))
    if not joins:
        return content
    from hta_gui.project.districting.census import joined  # the readers of maps are slow to import

    return joined(content, options).content


def _with_rules(content: Content, context: ReadContext) -> Content:
    changed = with_district_rules(context, content.dataset)
    parts = {
        name: getattr(changed, name) for name in ("tables", "roles", "options", "graph", "gap", "barriers")
    }
    return content.with_dataset(warnings=changed.warnings, **parts).with_notes("districts", context.warnings)


def with_plan_file(content: Content, path: Path, column: str | None = None) -> Content:
    if is_project(path):
        return _with_plan_of(content, _planned(path, content))
    notes: list[Message] = []
    plan = read_plan(path, content.dataset, column, notes)
    return content.with_notes("plan", notes).with_plan(plan)


def with_start_file(content: Content, path: Path) -> Content:
    """For data just read. A project on other units of the same place brings all that it has."""
    if not is_project(path) or content.dataset.graph is None:
        return with_plan_file(content, path)
    from hta_gui.project.districting import carrying, overlaying  # shapely is slow to import

    other = _planned(path, content)
    if overlaying.has_same_units(other, content):
        return _by_ids(content, other)
    return carrying.carried(other, content).content


def _planned(path: Path, content: Content) -> Content:
    other = read_project(path)
    if other.kind is not content.kind or other.solution is None:
        template = "{file} holds no {problem} plan. Choose a project that was solved."
        raise Refusal(Message("no-plan", template, file=path.name, problem=content.kind.noun))
    return other


def _with_plan_of(content: Content, other: Content) -> Content:
    if content.dataset.graph is not None:
        from hta_gui.project.districting import carrying, overlaying  # shapely is slow to import

        if not overlaying.has_same_units(other, content):
            plan, notes = carrying.carried_plan(other, content)
            return content.with_notes("plan", notes).with_plan(plan)
    return _by_ids(content, other)


def _by_ids(content: Content, other: Content) -> Content:
    known = set(content.ids)
    gone = [name for name in other.ids if name not in known]
    if len(gone) == len(other.ids):
        template = "No id of {other} is in {name}. Is it a plan for another input?"
        raise Refusal(Message("other-plan", template, other=other.dataset.name, name=content.dataset.name))
    template = "{name} lacks {count} {count:row|rows} of the plan, which {count:was|were} left out: {names}."
    note = Message("rows-gone", template, name=content.dataset.name, count=len(gone), names=gone)
    plan = content.plan_of(other.solution)
    assert plan is not None
    return content.with_notes("plan", [note] * bool(gone)).with_plan(plan)


def with_plan_column(content: Content, column: str) -> Content:
    notes: list[Message] = []
    plan = plan_from_column(content.dataset, column, notes)
    return content.with_notes("plan", notes).with_plan(plan)


def doubtful_plan_columns(content: Content, path: Path) -> list[str]:
    """The columns of a plan whose districts would have to be guessed, the likeliest first. Else none."""
    if is_project(path) or content.kind.plan_of_names is None:
        return []
    notes: list[Message] = []
    try:
        read_plan(path, content.dataset, None, notes)
    except Refusal as refusal:
        notes.append(refusal.message)
    doubt = next((note for note in notes if "--plan-column" in note.template), None)
    if doubt is None:
        return []
    likely = [*filter(None, [doubt.values.get("column")]), *doubt.values.get("columns", ())]
    return list(dict.fromkeys([*likely, *plan_columns(path)]))
