"""`hta bench`."""

from functools import partial
from pathlib import Path
from typing import Any

import click

from hta_gui.cli.loading import budget_from, load
from hta_gui.cli.options import FILE, budget_options, input_options, json_option
from hta_gui.cli.printing import print_error, print_json, print_rescue, print_table, progress_bar
from hta_gui.exports.outputs import unknown_ending, verify_output
from hta_gui.exports.results import strict_json
from hta_gui.project.experiments import trial_runners
from hta_gui.project.experiments.best_known import origin_of_gaps, read_best_known
from hta_gui.project.experiments.experiment import Outcome, Trial, parse_grid, plan_trials
from hta_gui.project.experiments.journal import Journal, export
from hta_gui.project.experiments.standings import HEADERS, standings
from hta_gui.project.model.parts import all_cores
from hta_gui.project.storage.rescue import rescue
from hta_gui.words import say, tr
from solvers import Budget, Refusal


@click.command(help="Run instances × methods × settings × seeds, and print a table of the results.")
@click.argument("sources", type=FILE, nargs=-1, required=True, metavar="INPUT...")
@click.option(
    "--method", "methods", multiple=True, metavar="NAME[,NAME]", help="Repeatable; auto by default."
)
@click.option(
    "--set", "settings", multiple=True, metavar="NAME=VALUE[,VALUE]", help="Values to try; repeatable."
)
@click.option(
    "--seeds", type=click.IntRange(1, 10_000), default=1, metavar="N", help="How many seeds to run."
)
@click.option("--seed", metavar="N", help="The first seed; 1 by default.")
@budget_options
@click.option("--instances", type=click.IntRange(1), metavar="N", help="The first N problems of each file.")
@click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="Runs at once; by default all cores are used."
)
@click.option("--cluster", metavar="ADDRESS", help="Run on the workers of this Dask scheduler.")
@click.option(
    "--best-known", type=FILE, metavar="FILE.csv", help="Columns `instance`, `best` and perhaps `rounding`."
)
@click.option(
    "--out", type=FILE, metavar="FILE.csv", help="A row for each run. Runs that it has are not repeated."
)
@json_option
@input_options
def bench(
    sources: tuple[Path, ...],
    methods: tuple[str, ...],
    settings: tuple[str, ...],
    seeds: int,
    instances: int | None,
    jobs: int | None,
    cluster: str | None,
    best_known: Path | None,
    out: Path | None,
    as_json: bool,
    **options: Any,
) -> int:
    budget = budget_from(options, Budget())
    numbers = range(1, instances + 1) if instances else [options["instance"]]
    contents = [load(source, options | {"instance": number}) for source in sources for number in numbers]
    known = read_best_known(best_known) if best_known else None
    if known and options["rounding"] is None:
        contents = list(map(known.rounded_alike, contents))
    names = [name.strip() for text in methods for name in text.split(",")] or ["auto"]
    trials = plan_trials(
        contents, names, parse_grid(settings), range(budget.seed, budget.seed + seeds), budget
    )
    if out is not None:
        if out.suffix.lower() != ".csv":
            raise unknown_ending(out, [".csv"])
        verify_output(out)
    outcomes, failure = _run(trials, out, cluster, jobs or max(1, all_cores() // budget.threads))
    table = standings(outcomes, known.values if known else None)
    if as_json:
        runs = [
            {name: value for name, value in vars(o).items() if name not in ("curve", "key")} for o in outcomes
        ]
        print_json(strict_json({"summary": [row._asdict() for row in table], "runs": runs}))
    else:
        print_table([list(map(tr, HEADERS)), *(row.cells() for row in table)], text_columns=2)
        click.echo(say(origin_of_gaps(known, [row.instance for row in table])), err=True)
    if failure:
        code = print_error(failure)
        print_rescue(rescue(partial(export, outcomes=outcomes), ".csv"))
        return code
    return 0 if all(outcome.feasible for outcome in outcomes) else 1


def _run(
    trials: list[Trial], out: Path | None, cluster: str | None, jobs: int
) -> tuple[list[Outcome], Refusal | None]:
    """The outcomes, and why `out` lacks some of them. The runs go on without it."""
    failure = None
    journal = Journal(out) if out else None
    done = journal.finished(trials) if journal else {}
    if done:
        template = "Resuming: {done} of {count} runs are already in {file}."
        click.echo(tr(template, done=len(done), count=len(trials), file=str(out)), err=True)
    waiting = [trial for trial in trials if trial.key not in done]
    with progress_bar() as show:
        for outcome in (
            trial_runners.on_cluster(waiting, cluster) if cluster else trial_runners.on_threads(waiting, jobs)
        ):
            done[outcome.key] = outcome
            try:
                if journal:
                    journal.add(outcome)
            except Refusal as refusal:
                failure = refusal
            show(tr("{done} of {count} runs", done=len(done), count=len(trials)), len(done) / len(trials))
    return [done[trial.key] for trial in trials], failure
