"""From a command's options to a document's content."""

import dataclasses
from pathlib import Path
from typing import Any

import click

from hta_gui.cli.printing import progress_bar
from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.options import ReadOptions, further_text
from hta_gui.formats.data.progress import OnProgress
from hta_gui.formats.districting.district_rows import uses_table
from hta_gui.project.districting.jobs import has_use_for_tolerance, options_of
from hta_gui.project.files import is_project, open_content, with_plan_file, with_start_file
from hta_gui.project.model.content import Content
from hta_gui.project.model.places import require_positions
from hta_gui.project.model.road_matrix import TravelSource
from hta_gui.project.routing.travel import is_stale, source_of, with_travel
from hta_gui.words import say, tr, without_decimal_comma
from solvers import Budget, Message, Refusal

_READING = {field.name for field in dataclasses.fields(ReadOptions)}


def load(path: Path, options: dict[str, Any]) -> Content:
    """`options` are those of `input_options`."""
    given = {name: value for name, value in options.items() if value not in (None, ())}
    start, locked = given.pop("start", None), frozenset(given.pop("lock", ()))
    source = _travel_source(given)
    content = open_content(path, _reading(path, given))
    own = {about.name for about in content.dataset.options.described()}
    if foreign := {*given} - own - _READING - {"id", *content.kind.input_options}:
        template = "{file} is a {problem} problem, which has no {options}. Leave that out, or use --problem."
        flags = sorted(f"--{name.replace('_', '-')}" for name in foreign)
        raise Refusal(
            Message("foreign-option", template, file=path.name, problem=content.kind.noun, options=flags)
        )
    # The reader has found the population column already, whatever its case.
    settled = {"population"} if not is_project(path) else set()
    asked = {name: given[name] for name in own - settled if name in given}
    if content.dataset.graph is not None:
        asked = _with_sizes_settled(content, asked, "district_table" in given)
    content = content.with_options(asked)
    if "tolerance" in asked and not has_use_for_tolerance(content.dataset):
        template = "--tolerance plays no part, since the largest or smallest size takes its place."
        content = content.with_notes("tolerance", [Message("idle-tolerance", template)])
    if source or "geocoder" in given or source_of(content):
        with progress_bar() as show:
            content = _placed(
                content, given.get("geocoder"), source, lambda text, share: show(say(text), share)
            )
    if start is not None:
        if is_project(path):
            return with_plan_file(content, start).starting_from_plan(locked)
        if "population" in given or "population" in dict(given.get("columns", ())):
            asked["population"] = getattr(content.dataset.options, "population", "")
        # What is given now outranks the options that a project brings to a new map.
        started = with_start_file(content, start).with_options(asked)
        return started.starting_from_plan(locked | started.request.locked)
    if locked and content.plan is not None:
        return content.starting_from_plan(locked)
    return content.with_request(locked=locked) if locked else content


def _with_sizes_settled(content: Content, asked: dict[str, Any], has_table: bool) -> dict[str, Any]:
    """A way to give the number of districts takes the place of a project's, and names the job."""
    if "also_balance" in asked:
        asked = asked | {"also_balance": _with_further(content, dict(asked["also_balance"]))}
    if has_table:
        return {"districts": None, "target_size": None} | asked
    if uses_table(content.dataset):  # a size or a number that does not fit it is refused
        return asked
    if "target_size" in asked:
        return {"job": "about", "districts": None} | asked
    if "districts" in asked:
        return {"job": "largest" if "max_size" in asked else "equal", "target_size": None} | asked
    is_free = options_of(content.dataset).job == "equal"
    return {"job": "largest"} | asked if "max_size" in asked and is_free else asked


def _with_further(content: Content, given: dict[str, str]) -> str:
    """They join those of a project. One with no tolerance leaves it."""
    further: dict[str, float | str] = dict(options_of(content.dataset).further)
    earlier = set(further)
    for name, percent in given.items():
        further[find_column(content.table, name) or name] = without_decimal_comma(percent.strip())
    return further_text((name, p) for name, p in further.items() if p != "" or name not in earlier)


def budget_from(options: dict[str, Any], base: Budget) -> Budget:
    """Take the budget's options out of `options`. A limit that is given replaces both of a project's."""
    given = {about.name: options.pop(about.name, None) for about in Budget.described()}
    changes = {name: text for name, text in given.items() if text is not None}
    if "seconds" in changes or "iterations" in changes:
        changes = {"seconds": None, "iterations": None} | changes
    return base.changed(changes)


def _travel_source(given: dict[str, Any]) -> TravelSource | None:
    flags = [f"--{name}" for name in ("roads", "osrm", "matrix", "durations") if name in given]
    if "roads" not in given and "osrm" not in given:
        return None
    if len(flags) > 1:
        raise Refusal(
            Message("two-travels", "Each of {options} says how to travel. Give one.", options=flags)
        )
    return (
        TravelSource("extract", str(given["roads"]))
        if "roads" in given
        else TravelSource("osrm", given["osrm"])
    )


def _placed(
    content: Content, geocoder: str | None, source: TravelSource | None, on_progress: OnProgress
) -> Content:
    """With addresses looked up, and with road distances that fit the places as they are now."""
    if geocoder is not None:
        from hta_gui.project.routing.addresses import (  # the web's modules are slow to import
            locate,
            with_located,
        )

        located = locate(content, geocoder, on_progress)
        if located.failure:
            template = "{failure} The {count} answers so far are kept, and will not be asked for again."
            raise Refusal(
                Message("look-up-ended", template, failure=located.failure, count=len(located.matches))
            )
        content = with_located(content, located)
    if source or source_of(content):
        require_positions(content.dataset)
    if source or is_stale(content):
        return with_travel(content, source or source_of(content), on_progress)
    return content


def _reading(path: Path, given: dict[str, Any]) -> ReadOptions:
    chosen = {name: value for name, value in given.items() if name in _READING}
    roles = ("id",) if is_project(path) and "join" not in given else ("id", "population")
    chosen["columns"] = dict(given.get("columns", ()))
    for role in filter(given.__contains__, roles):
        if (other := chosen["columns"].get(role, given[role])) != given[role]:
            template = (
                "--{role} and --column both name a column. “{used}” is used, and “{other}” was dropped."
            )
            click.echo(
                tr("Warning: {warning}", warning=tr(template, role=role, used=given[role], other=other)),
                err=True,
            )
        chosen["columns"][role] = given[role]
    if "clusters" in given:  # a table with `demand` could be either
        chosen.setdefault("problem", "clustering")
    chosen["where"] = dict(given.get("where", ()))
    return ReadOptions(**chosen)
