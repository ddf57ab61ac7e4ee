"""The CSV file of an experiment. Each outcome is added as it comes, so that the experiment can resume."""

import csv
import dataclasses
import io
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from hta_gui.formats.files.csv_text import guarded
from hta_gui.formats.files.saving import replacing
from hta_gui.project.experiments.experiment import Outcome, Trial
from solvers import Message, Refusal

_COLUMNS = [field.name for field in dataclasses.fields(Outcome)]
_END = "."  # closes each row, so that one cut short by a crash is known
_HEADER = ",".join([*_COLUMNS, "end"])


class Journal:
    def __init__(self, path: Path) -> None:
        self._path = path

    def finished(self, trials: Sequence[Trial]) -> dict[str, Outcome]:
        """The outcomes that these trials already have, by key."""
        instances = {trial.key: trial.instance for trial in trials}
        found = {}
        for line in self._lines()[1:]:
            with suppress(ValueError, csv.Error):  # a row spoilt by hand is run again
                (row,) = csv.reader([line])
                cells = dict(zip(_COLUMNS, row, strict=False))
                if row[len(_COLUMNS) :] == [_END] and cells["key"] in instances:
                    found[cells["key"]] = _outcome(cells, instances[cells["key"]])
        return found

    def add(self, outcome: Outcome) -> None:
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with self._path.open("a+b") as file:
                if file.tell() == 0:
                    file.write(f"{_HEADER}\n".encode("utf-8-sig"))
                file.seek(-1, io.SEEK_END)
                unfinished_row = file.read(1) != b"\n"
                file.write(b"\n" * unfinished_row + _line(outcome).encode(errors="replace"))
        except OSError as error:
            raise self._unusable(error) from error

    def _lines(self) -> list[str]:
        try:
            lines = self._path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
        except FileNotFoundError:
            return []
        except OSError as error:
            raise self._unusable(error) from error
        if lines and lines[0] != _HEADER:
            template = "{path} holds something other than an experiment's results. Choose another file."
            raise Refusal(Message("not-a-journal", template, path=str(self._path)))
        return lines

    def _unusable(self, error: OSError) -> Refusal:
        template = (
            "Results cannot be kept in {path}: {cause}. Close it in other programs, or choose another file."
        )
        return Refusal(Message("cannot-write", template, path=str(self._path), cause=error.strerror))


def export(path: Path, outcomes: Iterable[Outcome]) -> None:
    with replacing(path) as temporary:
        temporary.write_text(f"{_HEADER}\n" + "".join(map(_line, outcomes)), "utf-8-sig", "replace")


def _line(outcome: Outcome) -> str:
    cells = dataclasses.asdict(outcome)
    cells["curve"] = " ".join(f"{seconds}:{best}" for seconds, best in outcome.curve)
    cells["instance"] = guarded(" ".join(outcome.instance.splitlines()))  # a row is one line
    line = io.StringIO()
    csv.writer(line, lineterminator="\n").writerow([*cells.values(), _END])
    return line.getvalue()


def _outcome(cells: dict[str, str], instance: str) -> Outcome:
    points = (point.split(":") for point in cells["curve"].split())
    return Outcome(
        instance=instance,
        method=cells["method"],
        settings=cells["settings"],
        seed=int(cells["seed"]),
        objective=float(cells["objective"]),
        feasible=cells["feasible"] == "True",
        seconds=float(cells["seconds"]),
        seconds_to_best=float(cells["seconds_to_best"]),
        iterations=int(cells["iterations"]),
        curve=tuple((float(seconds), float(best)) for seconds, best in points),
        key=cells["key"],
    )
