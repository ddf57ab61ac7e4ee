"""`hta inspect` and `hta methods`."""

import textwrap
from pathlib import Path
from typing import Any

import click

from hta_gui.cli.loading import load
from hta_gui.cli.options import FILE, input_options, json_option
from hta_gui.cli.printing import print_json, print_table
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.kinds import KINDS
from hta_gui.formats.summary import inspect_json, inspect_rows
from hta_gui.words import tr
from solvers.internal import METHODS, Method


@click.command(
    help="Say what was read: the kind of problem, counts, totals, the role of each column, and warnings."
)
@click.argument("source", type=FILE, metavar="INPUT")
@json_option
@input_options
def inspect(source: Path, as_json: bool, **options: Any) -> None:
    dataset = load(source, options).dataset
    if as_json:
        print_json(inspect_json(dataset))
        return
    rows, notes = inspect_rows(dataset)
    print_table(rows, text_columns=2)
    for note in notes:
        click.echo(tr("Note: {note}", note=note))


@click.command(help="List the methods and their settings.")
@click.option("--problem", type=click.Choice(list(KINDS)), help="Only this problem's methods.")
@json_option
def methods(problem: str | None, as_json: bool) -> None:
    kinds = [problem] if problem else list(KINDS)
    if as_json:
        print_json({kind: [_facts(method) for method in METHODS[kind]] for kind in kinds})
        return
    for kind in kinds:
        click.secho(tr(noun(kind)).upper(), bold=True)
        for method in METHODS[kind]:
            click.secho(f"\n  {method.name}: {tr(method.title)}", bold=True)
            _paragraph(tr(method.summary), 4)
            for about in method.settings.described():
                _paragraph(f"{about.name}={about.text(about.default)}", 4)
                _paragraph(f"{tr(about.help)} " + tr("Takes {what}.", what=about.accepts), 8)
        click.echo()


def _facts(method: Method) -> dict[str, Any]:
    settings = [
        {"name": s.name, "default": s.text(s.default), "accepts": str(s.accepts), "help": s.help}
        for s in method.settings.described()
    ]
    return {"name": method.name, "title": method.title, "summary": method.summary, "settings": settings}


def _paragraph(text: str, indent: int) -> None:
    click.echo(textwrap.fill(text, 100, initial_indent=" " * indent, subsequent_indent=" " * indent))
