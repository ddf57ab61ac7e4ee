"""Warnings of options that were given twice, where only the last value counts."""

import copy
from collections import defaultdict
from collections.abc import Iterator

import click

from hta_gui.cli.options import PAIR
from hta_gui.words import tr
from solvers import Message

_WARNINGS = "hta.repeats"  # a key of the context's `meta`


class Commands(click.Group):
    """Looks over the options of whichever command is chosen."""

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        ctx.meta[_WARNINGS] = list(_warnings(command, rest)) if command else []
        for warning in ctx.meta[_WARNINGS]:
            click.echo(tr("Warning: {warning}", warning=warning), err=True)
        return name, command, rest


def repeat_warnings() -> list[Message]:
    """Those of the command that is running."""
    context = click.get_current_context(silent=True)
    return list(context.meta.get(_WARNINGS, ())) if context else []


def _warnings(command: click.Command, arguments: list[str]) -> Iterator[Message]:
    template = (
        "{option} was given more than once. “{used}” is used, and {dropped} {dropped:was|were} dropped."
    )
    for option, values in _typed_values(command, arguments):
        for *earlier, used in _rivals(option, values):
            if dropped := [f"“{value}”" for value in dict.fromkeys(earlier) if value != used]:
                warning = Message(
                    "repeated-option", template, option=option.opts[0], used=used, dropped=dropped
                )
                yield _with_advice(warning) if option.name == "population" else warning


def _with_advice(warning: Message) -> Message:
    template = "{warning} To balance both, give one with --also-balance COLUMN=PERCENT."
    return Message(warning.kind, template, warning=warning)


def _typed_values(command: click.Command, arguments: list[str]) -> list[tuple[click.Option, list[str]]]:
    """Click keeps only the last value, so the arguments are parsed as if every option could be repeated."""
    options = [option for option in command.params if isinstance(option, click.Option)]
    repeatable = click.Command(command.name, params=[copy.copy(option) for option in options])
    for option in repeatable.params:
        option.multiple = True
    try:
        values, _, _ = repeatable.make_parser(click.Context(repeatable)).parse_args(list(arguments))
    except click.UsageError:  # the command itself reports it
        return []
    return [
        (option, values[option.name]) for option in options if option.name in values and not option.is_flag
    ]


def _rivals(option: click.Option, values: list[str]) -> list[list[str]]:
    """Groups of values of which only one can count."""
    if not option.multiple:
        return [values]
    by_name = defaultdict(list)
    for value in values if option.type is PAIR else ():
        name = value.partition("=")[0].strip()
        by_name[name.replace("-", "_") if option.name == "settings" else name].append(value)
    return list(by_name.values())
