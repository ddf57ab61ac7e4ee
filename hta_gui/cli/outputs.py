"""The files that `solve` and `check` write. One that fails costs neither the others nor the plan."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import click

from hta_gui.cli.printing import print_error, print_rescue, print_result
from hta_gui.exports.outputs import require_distinct, spare_inputs, verify_output
from hta_gui.exports.registry import export, format_named, format_of
from hta_gui.exports.results import write_trace
from hta_gui.exports.routing.vroom import write_vroom
from hta_gui.formats.files.endings import LAYER_ENDINGS
from hta_gui.formats.kinds import ROUTING
from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Stamp
from hta_gui.project.storage.project_file import PROJECT_ENDING, has_changed, write_project
from hta_gui.project.storage.rescue import rescue
from hta_gui.words import tr
from solvers import Message, Refusal

Failures = dict[Path, Exception]


@dataclass(frozen=True)
class Outputs:
    plans: tuple[Path, ...]
    dissolve: bool
    trace: Path | None = None
    stamps: Mapping[Path, Stamp] = field(default_factory=dict)  # of the projects that were read
    vroom: Path | None = None

    def verify(self, content: Content, inputs: Sequence[Path], updatable: Sequence[Path]) -> None:
        """A plan may be written over an `updatable` input, which it brings up to date."""
        formats = [format_of(path, content.dataset, self.dissolve) for path in self.plans]
        if self.dissolve and not any(chosen.dissolved for chosen in formats):
            template = "--dissolve is for maps of districts. Add an --out that ends with one of {endings}."
            raise Refusal(Message("nothing-to-dissolve", template, endings=LAYER_ENDINGS))
        for path in self.plans:
            spare_inputs(path, inputs)
        if self.vroom is not None and content.kind is not ROUTING:
            raise Refusal(Message("no-routes", "--vroom-out is for routes. Leave it out."))
        others = [path for path in (self.trace, self.vroom) if path is not None]
        for path in others:
            verify_output(path)
            spare_inputs(path, [*inputs, *updatable])
        require_distinct([*self.plans, *others])

    def deliver(self, content: Content, as_json: bool, *, is_new: bool) -> int:
        """Write the files, print the result, and return the exit code. A new plan is never lost."""
        failures = self._write(content)
        needs_rescue = is_new and failures and not self._holds_plan(content, failures)
        rescued = rescue(partial(write_project, content=content), PROJECT_ENDING) if needs_rescue else None
        code = print_result(content, as_json)
        for failure in failures.values():
            code = max(code, print_error(failure))
        if needs_rescue:
            print_rescue(rescued)
        return code

    def _write(self, content: Content) -> Failures:
        failures: Failures = {}
        for path, write in self._writers():
            try:
                self._spare_others_work(path)
                for note in write(path, content) or ():
                    click.echo(tr("Note on {file}: {note}", file=path.name, note=note), err=True)
            except Exception as error:
                failures[path] = error
        return failures

    def _spare_others_work(self, path: Path) -> None:
        if (project := path.resolve()) in self.stamps and has_changed(project, self.stamps[project]):
            template = "{file} was not replaced, since another program has saved it meanwhile."
            raise Refusal(Message("saved-meanwhile", template, file=str(path)))

    def _writers(self) -> Iterator[tuple[Path, Callable[[Path, Content], list[Message] | None]]]:
        for path in self.plans:
            yield path, partial(export, dissolve=self.dissolve)
        if self.trace is not None:
            yield self.trace, write_trace
        if self.vroom is not None:
            yield self.vroom, _write_vroom

    def _holds_plan(self, content: Content, failures: Failures) -> bool:
        written = (path for path in self.plans if path not in failures)
        return any(format_named(path, content.dataset, self.dissolve).reads_back for path in written)


def _write_vroom(path: Path, content: Content) -> list[Message]:
    notes: list[Message] = []
    write_vroom(path, content, notes)
    return notes
