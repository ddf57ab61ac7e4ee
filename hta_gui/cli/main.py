"""The entry point of `hta`."""

import sys
from typing import NoReturn

import click

from hta_gui.cli.bench import bench
from hta_gui.cli.describing import inspect, methods
from hta_gui.cli.help_pages import complaint, translated
from hta_gui.cli.printing import REFUSED, print_error
from hta_gui.cli.repeats import Commands
from hta_gui.cli.self_test import self_test
from hta_gui.cli.solving import check, solve
from hta_gui.cli.streams import prepare_streams, printing_failure
from hta_gui.languages import starting_language, wording_of
from hta_gui.words import speak, tr
from solvers import Message, Refusal

_INTERRUPTED = 130


@click.group(
    cls=Commands,
    commands=[solve, check, inspect, methods, bench, self_test],
    context_settings={"max_content_width": 110},
    help="Draw districts, plan routes and group points.\n\n"
    "Exit codes: 0, every rule is kept; 1, a rule is broken or stops are left out; 2, the input is refused.",
)
@click.version_option(package_name="hta-planner", help="Show the version.")
def hta() -> None:
    pass


def main(arguments: list[str] | None = None) -> NoReturn:
    prepare_streams()
    code = starting_language()
    speak(code, wording_of(code))
    exit_code = _exit_code(arguments)
    if failure := printing_failure():
        template = "The result could not be printed: {cause}. Send it elsewhere, or use --out."
        exit_code = print_error(Refusal(Message("not-printed", template, cause=failure.strerror)))
    sys.exit(exit_code)


def _exit_code(arguments: list[str] | None) -> int:
    try:
        return translated(hta).main(arguments, prog_name="hta", standalone_mode=False) or 0
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return REFUSED
    except click.UsageError as error:
        click.echo(tr("Error: {reason}", reason=complaint(error)), err=True)
        click.echo(
            tr("See `{command} --help`.", command=error.ctx.command_path if error.ctx else "hta"), err=True
        )
        return REFUSED
    except click.Abort:
        return _INTERRUPTED
    except Exception as error:
        return print_error(error)
