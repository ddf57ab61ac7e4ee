"""What the commands print."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

from hta_gui.cli.repeats import repeat_warnings
from hta_gui.exports.registry import result_json
from hta_gui.project.model.content import Content
from hta_gui.project.model.setting_words import choice_title
from hta_gui.project.system.log import log_error, log_path
from hta_gui.words import say, tr
from solvers import Message, Refusal

REFUSED, _FAULT = 2, 3  # exit codes
_MOST_GROUPS = 60


def print_json(value: object) -> None:
    if isinstance(value, dict) and "warnings" in value:
        value = value | {"warnings": [*map(str, repeat_warnings()), *value["warnings"]]}
    click.echo(json.dumps(value, allow_nan=False))


def print_table(rows: Iterable[Sequence[str]], text_columns: int = 1) -> None:
    """The first columns are aligned left, and the others, which hold numbers, right."""
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        cells = (
            cell.ljust(width) if index < text_columns else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        click.echo("  ".join(cells).rstrip())


def print_result(content: Content, as_json: bool) -> int:
    """Print a checked plan, and return the exit code that it earns."""
    if as_json:
        print_json(result_json(content))
    else:
        _print_summary(content)
        for note in content.notes:
            click.echo(tr("Note: {note}", note=note), err=True)
    return 0 if content.plan_summary.report.feasible else 1


def print_error(error: Exception) -> int:
    """Say what went wrong, and return the exit code that it earns."""
    if not isinstance(error, Refusal):
        log_error(error)
    if reason := _outside_cause(error):
        click.echo(tr("Error: {reason}", reason=reason), err=True)
        return REFUSED
    template = "HTA Planner failed: {error}. The details are in {log}."
    click.echo(tr(template, error=repr(error), log=str(log_path())), err=True)
    return _FAULT


def print_rescue(path: Path | None) -> None:
    if path is None:
        click.echo(tr("The result could not be saved anywhere else either."), err=True)
    else:
        click.echo(tr("The result is not lost: it was saved as {path}", path=str(path)), err=True)


@contextmanager
def progress_bar() -> Iterator[Callable[[str, float | None], None]]:
    """Gives a function that takes a text and the share done. Nothing shows unless stderr is a terminal."""
    columns = (BarColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False))
    with Progress(
        *columns, console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()
    ) as bar:
        task = bar.add_task("", total=None)

        def show(text: str, share: float | None) -> None:
            bar.update(task, description=text, completed=share, total=None if share is None else 1)

        yield show


def _outside_cause(error: Exception) -> Message | None:
    """None for a fault of the program's own."""
    if isinstance(error, Refusal):
        return error.message
    if isinstance(error, OSError) and error.filename:
        template = "{file} cannot be opened: {cause}. Check its name and folder."
        return Message("cannot-read", template, file=str(error.filename), cause=error.strerror)
    if isinstance(error, MemoryError):
        return Message(
            "no-memory", "There is not enough memory. Close other programs, or use a smaller input."
        )
    return None


def _print_summary(content: Content) -> None:
    summary = content.plan_summary
    lines = ((group.name, *group.cells) for group in summary.groups[:_MOST_GROUPS])
    print_table([list(map(tr, summary.headers)), *lines])
    if (more := len(summary.groups) - _MOST_GROUPS) > 0:
        click.echo(tr("... and {count} more; --json and --out have them all", count=more))
    click.echo()
    rows = [(tr(name), value) for name, value in summary.totals]
    if (rounding := getattr(content.dataset.options, "rounding", "none")) != "none":
        rows.append(
            (tr("Rounding"), tr("{way} (--rounding {name})", way=choice_title(rounding), name=rounding))
        )
    if run_info := content.solution and content.solution.run_info:
        template = (
            "{method}, seed {seed:d}, {iterations} {iterations:iteration|iterations} in {seconds:.1f} s"
        )
        rows.append((tr("Method"), tr(template, **vars(run_info))))
    print_table([*rows, (tr("Check"), summary.verdict)], text_columns=2)
    for fault in summary.faults:
        click.echo(f"- {say(fault)}")
