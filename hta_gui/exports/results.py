"""A plan and its run as text: JSON, a table of groups, and the search's stages."""

import json
import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from hta_gui.formats.files.csv_text import Marks, csv_text
from hta_gui.formats.files.saving import replacing, save_bytes
from hta_gui.project.model.content import Content
from hta_gui.project.storage.trace import trace_text
from solvers import Message
from solvers.internal import Phrase

CSV_TITLE = Phrase("CSV table")
JsonKeys = Callable[[Content], dict[str, Any]]  # those of one kind of problem


def plan_json(own_keys: JsonKeys, content: Content) -> dict[str, Any]:
    report = content.plan_summary.report
    common = {
        "problem": content.dataset.kind,
        "feasible": report.feasible,
        "objective": report.objective,
        "violations": [str(violation) for violation in report.violations],
    }
    return dict(strict_json(common | own_keys(content) | _run_keys(content)))


def write_json(own_keys: JsonKeys, path: Path, content: Content, notes: list[Message]) -> None:
    text = json.dumps(plan_json(own_keys, content), ensure_ascii=False, allow_nan=False, indent=1)
    write_text(path, text + "\n")


def write_table(path: Path, columns: Mapping[str, Sequence[str]], marks: Marks) -> None:
    write_text(path, csv_text([list(columns), *zip(*columns.values(), strict=True)], marks.separator))


def write_text(path: Path, text: str) -> None:
    save_bytes(path, text.encode("utf-8", "replace"))


def write_trace(path: Path, content: Content) -> None:
    run_info = content.solution and content.solution.run_info
    with replacing(path) as temporary:
        temporary.write_text(trace_text(run_info.stages if run_info else ()), encoding="utf-8")


def _run_keys(content: Content) -> dict[str, Any]:
    run_info = content.solution and content.solution.run_info
    warnings = list(map(str, content.notes))
    if not run_info:
        return {"warnings": warnings}
    return {
        "warnings": warnings,
        "method": run_info.method,
        "seed": run_info.seed,
        "seconds": round(run_info.seconds, 3),
        "iterations": run_info.iterations,
        "figures": dict(run_info.figures),
    }


def strict_json(value: Any) -> Any:
    """JSON has no infinity and no NaN, so they become null."""
    if isinstance(value, dict):
        return {key: strict_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [strict_json(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
