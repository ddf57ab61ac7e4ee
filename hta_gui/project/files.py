"""Opening any file as a document's content, or as a plan for it."""

import dataclasses
from pathlib import Path

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import plan_columns, plan_from_column, read_plan
from hta_gui.formats.reading import read
from hta_gui.project.model.content import Content
from hta_gui.project.storage.project_file import PROJECT_ENDING, read_project
from solvers import Message, Refusal


def is_project(path: Path) -> bool:
    return path.suffix.lower() == PROJECT_ENDING


def open_content(path: Path, options: ReadOptions) -> Content:
    if not is_project(path):
        return Content(read(path, options))
    content = read_project(path)
    plain = ReadOptions(problem=options.problem and content.dataset.kind)
    if given := [
        f.name for f in dataclasses.fields(options) if getattr(options, f.name) != getattr(plain, f.name)
    ]:
        template = (
            "A project holds its data already, so these options do not apply: {options}. Leave them out."
        )
        raise Refusal(Message("project-options", template, options=given))
    return content


def with_plan_file(content: Content, path: Path, column: str | None = None) -> Content:
    if not is_project(path):
        notes: list[Message] = []
        plan_read = read_plan(path, content.dataset, column, notes)
        return _with_plan_notes(content, notes).with_plan(plan_read)
    other = read_project(path)
    plan = content.plan_of(other.solution) if other.kind is content.kind else None
    if plan is None:
        template = "{file} holds no {problem} plan. Choose a project that was solved."
        raise Refusal(Message("no-plan", template, file=path.name, problem=content.kind.noun))
    return content.with_plan(plan)


def with_plan_column(content: Content, column: str) -> Content:
    notes: list[Message] = []
    plan = plan_from_column(content.dataset, column, notes)
    return _with_plan_notes(content, notes).with_plan(plan)


def _with_plan_notes(content: Content, notes: list[Message]) -> Content:
    """They join the notes on the data, in place of those on an earlier plan."""
    earlier = content.dataset.warnings
    kept = [note for note in earlier if note.values.get("topic") != "plan"]
    added = [Message(note.kind, note.template, **note.values, topic="plan") for note in notes]
    warnings = tuple(dict.fromkeys([*kept, *added]))
    if warnings == earlier:
        return content
    return dataclasses.replace(content, dataset=dataclasses.replace(content.dataset, warnings=warnings))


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
