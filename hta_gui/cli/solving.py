"""`hta solve` and `hta check`."""

import signal
from pathlib import Path
from typing import Any

import click

from hta_gui.cli.loading import budget_from, load
from hta_gui.cli.options import FILE, PAIR, budget_options, input_options, json_option
from hta_gui.cli.printing import print_result, progress_bar
from hta_gui.exports.outputs import paths_written, verify_output
from hta_gui.exports.registry import export, format_of
from hta_gui.exports.results import write_trace
from hta_gui.formats.files.endings import LAYER_ENDINGS
from hta_gui.formats.kinds import plan_from_column
from hta_gui.project import files
from hta_gui.project.model.content import Content
from hta_gui.words import tr
from solvers import Message, Refusal, Result, Run

_out_option = click.option(
    "--out",
    "outputs",
    type=FILE,
    multiple=True,
    metavar="FILE",
    help="Write the plan; the ending sets the format.",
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
@budget_options
@_out_option
@_dissolve_option
@click.option("--trace", type=FILE, metavar="FILE.csv", help="Write a row for each HTA stage.")
@json_option
@input_options
def solve(
    source: Path,
    method: str | None,
    settings: tuple[tuple[str, str], ...],
    outputs: tuple[Path, ...],
    dissolve: bool,
    trace: Path | None,
    as_json: bool,
    **options: Any,
) -> int:
    limits = {name: options.pop(name) for name in ("seconds", "iterations", "seed", "threads")}
    content = load(source, options)
    request = content.request
    kept_settings = request.settings if method in (None, request.method) else {}
    content = content.with_request(
        method=method or request.method,
        settings={**kept_settings, **dict(settings)},
        budget=budget_from(limits, request.budget),
    )
    _verify_outputs(outputs, dissolve, content)
    if trace is not None:
        verify_output(trace)
    _spare_inputs((*outputs, trace) if trace else outputs, source, options)
    solved = content.with_result(_watch(content.start_run()), content)
    _write(outputs, solved, dissolve)
    if trace is not None:
        write_trace(trace, solved)
    return print_result(solved, as_json)


@click.command(help="Score a plan made anywhere, and list each rule that it breaks.")
@click.argument("source", type=FILE, metavar="INPUT")
@click.argument("plan", type=FILE, required=False)
@click.option(
    "--plan-column", metavar="COLUMN", help="The map's column that holds the plan, in place of PLAN."
)
@_out_option
@_dissolve_option
@json_option
@input_options
def check(
    source: Path,
    plan: Path | None,
    plan_column: str | None,
    outputs: tuple[Path, ...],
    dissolve: bool,
    as_json: bool,
    **options: Any,
) -> int:
    content = load(source, options)
    if plan is not None:
        content = files.with_plan_file(content, plan, plan_column)
    elif plan_column is not None:
        content = content.with_plan(plan_from_column(content.dataset, plan_column))
    elif content.plan is None or not files.is_project(source):
        raise Refusal(
            Message("no-plan", "Name one plan to check: either a PLAN file, or --plan-column COLUMN.")
        )
    content = content.with_counts_of_plan()
    _verify_outputs(outputs, dissolve, content)
    _spare_inputs(outputs, source, options)
    _write(outputs, content, dissolve)
    return print_result(content, as_json)


def _watch(run: Run) -> Result:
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
    return run.finish()


def _verify_outputs(outputs: tuple[Path, ...], dissolve: bool, content: Content) -> None:
    formats = [format_of(path, content.dataset, dissolve) for path in outputs]
    if dissolve and not any(chosen.dissolved for chosen in formats):
        template = "--dissolve is for maps of districts. Add an --out that ends with one of {endings}."
        raise Refusal(Message("nothing-to-dissolve", template, endings=LAYER_ENDINGS))


def _spare_inputs(outputs: tuple[Path, ...], source: Path, options: dict[str, Any]) -> None:
    """A project or a start plan may be written over, since it is being brought up to date."""
    tables = [value for name, value in options.items() if isinstance(value, Path) and name != "start"]
    inputs = tables if files.is_project(source) else [source, *tables]
    for path in outputs:
        if any(part.exists() and any(map(part.samefile, inputs)) for part in paths_written(path)):
            template = "Writing {file} would replace an input. Choose another name."
            raise Refusal(Message("output-is-input", template, file=path.name))


def _write(outputs: tuple[Path, ...], content: Content, dissolve: bool) -> None:
    for path in outputs:
        for note in export(path, content, dissolve):
            click.echo(tr("Note on {file}: {note}", file=path.name, note=note), err=True)
