"""The entry point of `hta`."""

import io
import sys
from typing import NoReturn

import click

from hta_gui.cli.bench import bench
from hta_gui.cli.describing import inspect, methods
from hta_gui.cli.help_pages import complaint, translated
from hta_gui.cli.self_test import self_test
from hta_gui.cli.solving import check, solve
from hta_gui.languages import starting_language, wording_of
from hta_gui.project.system.log import log_error, log_path
from hta_gui.words import speak, tr
from solvers import Refusal

_REFUSED, _FAULT, _INTERRUPTED = 2, 3, 130


@click.group(
    commands=[solve, check, inspect, methods, bench, self_test],
    context_settings={"max_content_width": 110},
    help="Draw districts, plan routes and group points.\n\n"
    "Exit codes: 0, every rule is kept; 1, a rule is broken or stops are left out; 2, the input is refused.",
)
@click.version_option(package_name="hta-planner", help="Show the version.")
def hta() -> None:
    pass


def main(arguments: list[str] | None = None) -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console's code page may lack a letter of a name
    code = starting_language()
    speak(code, wording_of(code))
    sys.exit(_exit_code(arguments))


def _exit_code(arguments: list[str] | None) -> int:
    try:
        return translated(hta).main(arguments, prog_name="hta", standalone_mode=False) or 0
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return _REFUSED
    except click.UsageError as error:
        click.echo(tr("Error: {reason}", reason=complaint(error)), err=True)
        click.echo(
            tr("See `{command} --help`.", command=error.ctx.command_path if error.ctx else "hta"), err=True
        )
        return _REFUSED
    except Refusal as refusal:
        click.echo(tr("Error: {reason}", reason=refusal.message), err=True)
        return _REFUSED
    except click.Abort:
        return _INTERRUPTED
    except Exception as error:
        log_error(error)
        template = "HTA Planner failed: {error}. The details are in {log}."
        click.echo(tr(template, error=repr(error), log=str(log_path())), err=True)
        return _FAULT
