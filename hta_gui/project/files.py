"""Opening any file as a document's content, or as a plan for it."""

import dataclasses
from pathlib import Path

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.kinds import plan_from_column, read_plan
from hta_gui.formats.reading import read
from hta_gui.project.model.content import Content
from hta_gui.project.storage.project_file import PROJECT_ENDING, read_project
from solvers import Message, Refusal

_OF_PLAN = "plan"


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
        return with_notes(content, notes, _OF_PLAN).with_plan(plan_read)
    other = read_project(path)
    plan = content.plan_of(other.solution) if other.kind is content.kind else None
    if plan is None:
        template = "{file} holds no {problem} plan. Choose a project that was solved."
        raise Refusal(Message("no-plan", template, file=path.name, problem=content.kind.noun))
    return content.with_plan(plan)


def with_plan_column(content: Content, column: str) -> Content:
    notes: list[Message] = []
    plan = plan_from_column(content.dataset, column, notes)
    return with_notes(content, notes, _OF_PLAN).with_plan(plan)


def with_notes(content: Content, notes: list[Message], topic: str) -> Content:
    """The notes join those on the data, in place of any earlier ones on the same topic."""
    earlier = content.dataset.warnings
    kept = [note for note in earlier if note.values.get("topic") != topic]
    added = [Message(note.kind, note.template, **note.values, topic=topic) for note in notes]
    warnings = tuple(dict.fromkeys([*kept, *added]))
    if warnings == earlier:
        return content
    return dataclasses.replace(content, dataset=dataclasses.replace(content.dataset, warnings=warnings))
