"""Writing a plan, with all that is known of it, as any file that is not drawn."""

from pathlib import Path
from typing import Any

from hta_gui.exports import district_exports, place_exports
from hta_gui.exports.outputs import ending_of, verify_export
from hta_gui.formats.files.endings import (
    GEOJSON_ENDING,
    GRAPH_ENDING,
    LAYER_ENDINGS,
    TRACK_ENDINGS,
    WORKBOOK_ENDING,
)
from hta_gui.formats.files.saving import replacing
from hta_gui.formats.plans.as_json import plan_json
from hta_gui.formats.plans.writing import write_plan
from hta_gui.project.districting.figures import district_figures
from hta_gui.project.model.content import Content
from hta_gui.project.storage.project_file import PROJECT_ENDING, write_project
from hta_gui.project.storage.trace import trace_text
from solvers import Message


def result_json(content: Content) -> dict[str, Any]:
    result = plan_json(content.problem, content.plan, content.report) | _run_keys(content)
    if content.dataset.kind == "districting" and content.dataset.shapes is not None and content.summary:
        for entry, line in zip(result["districts"], district_figures(content, content.summary), strict=True):
            entry |= {"reock": line.reock, "convex_hull": line.convex_hull}
    return result


def write_result(path: Path, content: Content, dissolve: bool = False) -> list[Message]:
    """Any file that is not drawn, by its ending. Returns what the user should know about it."""
    verify_export(path, content.dataset)
    ending = ending_of(path)
    notes: list[Message] = []
    if ending == PROJECT_ENDING:
        write_project(path, content)
    elif content.dataset.graph is None and ending in (GEOJSON_ENDING, *TRACK_ENDINGS):
        place_exports.export_map(path, content, notes)
    elif content.dataset.graph is None and ending == WORKBOOK_ENDING:
        place_exports.export_workbook(path, content)
    elif ending in LAYER_ENDINGS:
        district_exports.export_layer(path, content, dissolve, notes)
    elif ending == WORKBOOK_ENDING:
        district_exports.export_workbook(path, content, notes)
    elif ending == GRAPH_ENDING and content.dataset.graph is not None:
        district_exports.export_graph(path, content, notes)
    else:
        extra = result_json(content) if path.suffix.lower() == ".json" else {}
        write_plan(path, content.dataset, content.problem, content.plan, content.report, extra)
    return notes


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
