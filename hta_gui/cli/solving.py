"""`hta solve` and `hta check`."""

import signal
from pathlib import Path
from typing import Any

import click

from hta_gui.cli.loading import budget_from, load
from hta_gui.cli.options import FILE, PAIR, budget_options, input_options, json_option
from hta_gui.cli.outputs import Outputs
from hta_gui.cli.printing import progress_bar
from hta_gui.formats.building.fields import refuse_first
from hta_gui.project import files
from hta_gui.project.model import solving_again
from hta_gui.project.model.content import Content
from hta_gui.project.routing.remedies import with_remedies_noted
from hta_gui.project.storage.project_file import stamp_of
from hta_gui.words import tr
from solvers import Message, Refusal, Run

_OF_STARTS = ("start", "start_column", "lock", "lock_column", "least_change")
_out_option = click.option(
    "--out",
    "outputs",
    type=FILE,
    multiple=True,
    metavar="FILE",
    help="Write the plan; the ending sets the format.",
)
_vroom_option = click.option(
    "--vroom-out", type=FILE, metavar="FILE", help="Write the routes as VROOM would."
)
_dissolve_option = click.option(
    "--dissolve", is_flag=True, help="Write maps with a shape for each district, not for each unit."
)


@click.command(help="Solve a problem, and print a summary. Ctrl+C stops the search and keeps its best plan.")
@click.argument("source", type=FILE, metavar="INPUT")
@click.option("--method", metavar="NAME", help="See `hta methods`; auto by default.")
@click.option(
    "--set", "settings", type=PAIR, multiple=True, metavar="NAME=VALUE", help="A setting of the method."
)
@click.option("--seed", metavar="N", help="1 by default.")
@click.option("--afresh", is_flag=True, help="Solve a project without its start, locks and painting.")
@budget_options
@_out_option
@_dissolve_option
@_vroom_option
@click.option("--trace", type=FILE, metavar="FILE.csv", help="Write a row for each HTA stage.")
@json_option
@input_options
def solve(
    source: Path,
    method: str | None,
    settings: tuple[tuple[str, str], ...],
    afresh: bool,
    outputs: tuple[Path, ...],
    dissolve: bool,
    vroom_out: Path | None,
    trace: Path | None,
    as_json: bool,
    **options: Any,
) -> int:
    limits = {name: options.pop(name) for name in ("seconds", "iterations", "seed", "threads")}
    stamps = {source.resolve(): stamp_of(source)} if files.is_project(source) else {}
    content = load(source, options)
    request = content.request
    kept_settings = request.settings if method in (None, request.method) else {}
    content = content.with_request(
        method=method or request.method,
        settings={**kept_settings, **dict(settings)},
        budget=budget_from(limits, request.budget),
    )
    wanted = Outputs(outputs, dissolve, trace, stamps, vroom_out)
    wanted.verify(content, *_inputs(source, options))
    if afresh:
        content = _afresh(content, options)
    elif not options["start_column"]:
        content = solving_again.going_on(content)
    result = solving_again.finished(_watched(content.start_run()), content)
    return wanted.deliver(with_remedies_noted(content.with_result(result, content)), as_json, is_new=True)


@click.command(help="Score a plan made anywhere, and list each rule that it breaks.")
@click.argument("source", type=FILE, metavar="INPUT")
@click.argument("plan", type=FILE, required=False)
@click.option(
    "--plan-column", metavar="COLUMN", help="The column of districts in PLAN, or with no PLAN in the map."
)
@_out_option
@_dissolve_option
@_vroom_option
@json_option
@input_options
def check(
    source: Path,
    plan: Path | None,
    plan_column: str | None,
    outputs: tuple[Path, ...],
    dissolve: bool,
    vroom_out: Path | None,
    as_json: bool,
    **options: Any,
) -> int:
    content = load(source, options)
    try:
        content = _with_plan(content, plan, plan_column).with_counts_of_plan()
    except Refusal:  # a wrong cell, such as a repeated id, may be why the plan does not fit
        refuse_first(content.kind.cell_faults(content.dataset))
        raise
    if content.fault:
        raise Refusal(content.fault)
    wanted = Outputs(outputs, dissolve, vroom=vroom_out)
    wanted.verify(content, *_inputs(source, options))
    code = wanted.deliver(content, as_json, is_new=False)
    if options["join"] and files.is_project(source) and content.plan_summary.faults:
        click.echo(tr("To mend the plan by moving the fewest people, solve with --least-change."), err=True)
    return code


def _with_plan(content: Content, plan: Path | None, plan_column: str | None) -> Content:
    if plan is not None:
        return files.with_plan_file(content, plan, plan_column)
    if plan_column is not None:
        return files.with_plan_column(content, plan_column)
    if content.plan is None:
        raise Refusal(
            Message("no-plan", "Name one plan to check: either a PLAN file, or --plan-column COLUMN.")
        )
    return content


def _afresh(content: Content, options: dict[str, Any]) -> Content:
    if clashing := [f"--{name.replace('_', '-')}" for name in _OF_STARTS if options[name]]:
        template = "--afresh solves with no start, so {options} cannot apply. Leave one of them out."
        raise Refusal(Message("afresh-with-start", template, options=clashing))
    return solving_again.afresh(content)


def _watched(run: Run) -> Run:
    earlier_handler = signal.signal(signal.SIGINT, lambda *_: run.stop())
    try:
        with progress_bar() as show:
            show(tr("preparing; a method's first run compiles it"), None)
            for progress in run:
                show(
                    tr("best {cost}", cost=float(progress.best)),
                    run.budget.share_spent(progress.seconds, progress.iteration),
                )
    finally:
        signal.signal(signal.SIGINT, earlier_handler)
    return run


def _inputs(source: Path, options: dict[str, Any]) -> tuple[list[Path], list[Path]]:
    """The files of data, and those that hold a plan: a project and a start."""
    tables = [value for name, value in options.items() if isinstance(value, Path) and name != "start"]
    starts = [options["start"]] if options["start"] else []
    return (tables, [source, *starts]) if files.is_project(source) else ([source, *tables], starts)
