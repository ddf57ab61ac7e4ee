"""The commands' help, and what is said of a wrong option, in the user's language."""

import copy
import math

import click

from hta_gui.words import tr
from solvers.internal import Phrase

_HEADINGS = {str(heading): heading for heading in (Phrase("Options"), Phrase("Commands"))}


class _Formatter(click.HelpFormatter):
    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, args, tr("Usage:") + " ")

    def write_heading(self, heading: str) -> None:
        super().write_heading(tr(_HEADINGS[heading]) if heading in _HEADINGS else heading)


class _Context(click.Context):
    formatter_class = _Formatter


def translated(original: click.Command) -> click.Command:
    """A copy, since the original's help is written before the language is known."""
    command = copy.copy(original)
    command.context_class = _Context
    command.params = [copy.copy(parameter) for parameter in original.params]
    click.help_option("-h", "--help", help="Show this help.")(command)
    for part in (command, *command.params):
        if isinstance(part, click.Command | click.Option) and part.help:
            part.help = tr(part.help)
    command.short_help = command.help  # click would cut it off
    if isinstance(command, click.Group):
        command.commands = {name: translated(inner) for name, inner in command.commands.items()}
    return command


def complaint(error: click.UsageError) -> str:
    """The commonest slips are worded here. The rest are in click's own English."""
    if isinstance(error, click.NoSuchOption):
        template = (
            "There is no option {name}. Did you mean {like}?"
            if error.possibilities
            else "There is no option {name}."
        )
        return tr(template, name=error.option_name, like=list(error.possibilities or ()))
    if isinstance(error, click.NoSuchCommand):
        return tr("There is no command {name}.", name=error.command_name)
    if not isinstance(error, click.BadParameter) or error.param is None:
        return error.format_message()
    name = error.param.opts[0] if isinstance(error.param, click.Option) else error.param.metavar
    if isinstance(error, click.MissingParameter):
        return tr("{name} is missing.", name=name)
    return f"{name}: {_what_it_takes(error.param.type) or error.message}"


def _what_it_takes(kind: object) -> str:
    if isinstance(kind, click.Choice):
        what = tr("one of {choices}", choices=list(kind.choices))
    elif isinstance(kind, click.IntRange):
        what = tr("a whole number from {low} to {high}", low=kind.min, high=kind.max or math.inf)
    elif isinstance(kind, click.FloatRange):
        what = tr("a number from {low} to {high}", low=kind.min, high=kind.max or math.inf)
    else:
        return ""
    return tr("Takes {what}.", what=what)
