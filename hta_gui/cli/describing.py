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
from hta_gui.formats.summary import inspected
from hta_gui.words import tr
from solvers import Refusal
from solvers.internal import METHODS, Method


@click.command(
    help="Say what was read: the kind of problem, counts, what was understood of each column, and warnings."
)
@click.argument("source", type=FILE, metavar="INPUT")
@json_option
@input_options
def inspect(source: Path, as_json: bool, **options: Any) -> None:
    found = inspected(load(source, options).dataset)
    if as_json:
        print_json(found.as_json())
    else:
        print_table(found.figure_rows(), text_columns=2)
        click.echo()
        print_table(found.column_rows(), text_columns=5)
        for note in found.notes:
            if note is not found.refusal:
                click.echo(tr("Note: {note}", note=note))
    if found.refusal:
        raise Refusal(found.refusal)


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
