"""The formats that each kind of plan can be written in."""

from pathlib import Path
from typing import Any

from hta_gui.exports.clustering import formats as clustering
from hta_gui.exports.districting import formats as districting
from hta_gui.exports.export_format import ExportFormat
from hta_gui.exports.outputs import ending_of, unknown_ending, verify_output
from hta_gui.exports.results import plan_json
from hta_gui.exports.routing import formats as routing
from hta_gui.formats.data.dataset import Dataset
from hta_gui.project.model.content import Content
from solvers import Message, Refusal

_EXPORTS = {"routing": routing.EXPORTS, "clustering": clustering.EXPORTS, "districting": districting.EXPORTS}


def formats_for(dataset: Dataset) -> list[ExportFormat]:
    """Those that its data can fill."""
    return [offered for offered in _EXPORTS[dataset.kind].formats if not offered.obstacle(dataset)]


def format_named(path: Path, dataset: Dataset, dissolve: bool = False) -> ExportFormat:
    """By its ending."""
    formats = _EXPORTS[dataset.kind].formats
    named = [f for ending in (ending_of(path), path.suffix.lower()) for f in formats if f.ending == ending]
    if not named:
        raise unknown_ending(path, dict.fromkeys(offered.ending for offered in formats_for(dataset)))
    return next((offered for offered in named if offered.dissolved == dissolve), named[0])


def format_of(path: Path, dataset: Dataset, dissolve: bool = False) -> ExportFormat:
    """Refuses a file that cannot be written, so that this is known before solving."""
    chosen = format_named(path, dataset, dissolve)
    if obstacle := chosen.obstacle(dataset):
        raise Refusal(Message(obstacle.kind, obstacle.template, file=path.name, **obstacle.values))
    verify_output(path)
    return chosen


def export(path: Path, content: Content, dissolve: bool = False) -> list[Message]:
    """Write the plan, and return what the user should know about the file."""
    notes: list[Message] = []
    format_of(path, content.dataset, dissolve).write(path, content, notes)
    return notes


def result_json(content: Content) -> dict[str, Any]:
    """What `--json` prints."""
    return plan_json(_EXPORTS[content.dataset.kind].json_keys, content)
