"""What the commands print."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import click
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

from hta_gui.exports.registry import result_json
from hta_gui.project.model.content import Content
from hta_gui.words import say, tr

_MOST_GROUPS = 60


def print_json(value: object) -> None:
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


def _print_summary(content: Content) -> None:
    summary = content.plan_summary
    lines = ((group.name, *group.cells) for group in summary.groups[:_MOST_GROUPS])
    print_table([list(map(tr, summary.headers)), *lines])
    if (more := len(summary.groups) - _MOST_GROUPS) > 0:
        click.echo(tr("... and {count} more; --json and --out have them all", count=more))
    click.echo()
    rows = [(tr(name), value) for name, value in summary.totals]
    if run_info := content.solution and content.solution.run_info:
        template = (
            "{method}, seed {seed:d}, {iterations} {iterations:iteration|iterations} in {seconds:.1f} s"
        )
        rows.append((tr("Method"), tr(template, **vars(run_info))))
    print_table([*rows, (tr("Check"), summary.verdict)], text_columns=2)
    for fault in summary.faults:
        click.echo(f"- {say(fault)}")
