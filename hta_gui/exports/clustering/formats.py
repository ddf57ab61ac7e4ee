"""The formats that clusters can be written in."""

import math
from pathlib import Path
from typing import Any

from hta_gui.exports.export_format import PROJECT, ExportFormat, Exports, json_format, picture_formats
from hta_gui.exports.places.carried import sheet_with_input, table_with_input
from hta_gui.exports.places.fields import (
    Row,
    as_columns,
    note_plain_positions,
    site_fields,
    without_positions,
)
from hta_gui.exports.results import CSV_TITLE, write_table
from hta_gui.exports.workbooks import titled, write_plan_workbook
from hta_gui.formats.data.cells import tidy
from hta_gui.formats.files.csv_text import spreadsheet_marks
from hta_gui.formats.tables.facilities import are_facilities
from hta_gui.formats.writers.features import Chart, Mark, write_chart_geojson
from hta_gui.project.model.content import Content
from hta_gui.project.model.sites import sites_of
from hta_gui.project.provenance import place_settings
from hta_gui.words import tr
from solvers import Message
from solvers.clustering import ClusteringPlan
from solvers.internal import Phrase


def _json_keys(content: Content) -> dict[str, Any]:
    ids, clusters = content.ids, content.plan_summary.clustering_report.clusters
    return {
        "assignment": _assignment(content),
        "medians": [ids[cluster.median] for cluster in clusters],
        "clusters": [
            {
                "name": str(cluster.cluster + 1),
                "median": ids[cluster.median],
                "points": cluster.size,
                "weight": tidy(cluster.weight),
                "distance": cluster.distance,
                **capacity,
            }
            for cluster, capacity in zip(clusters, _capacities(content), strict=True)
        ],
    }


def _write_table(path: Path, content: Content, notes: list[Message]) -> None:
    marks, clusters = spreadsheet_marks(), _assignment(content)
    own = {"id": content.ids, "cluster": [clusters.get(name, "") for name in content.ids]}
    write_table(path, table_with_input(content, own, range(len(content.ids)), marks, notes), marks)


def _write_workbook(path: Path, content: Content, notes: list[Message]) -> None:
    points = as_columns([mark.fields for mark in _clustered_points(content)], ("id", "cluster"))
    sheets = {
        tr("Assignment"): sheet_with_input(content, points, range(len(content.ids)), notes),
        tr("Clusters"): titled(as_columns(_clusters(content), ("cluster",))),
    }
    totals = [(tr("Distance to medians"), round(content.plan_summary.report.objective, 3))]
    write_plan_workbook(path, content, sheets, totals, place_settings(content), "General")


def _write_map(path: Path, content: Content, notes: list[Message]) -> None:
    note_plain_positions(content.dataset, notes)
    on_globe = content.dataset.metric == "globe"
    write_chart_geojson(path, Chart(content.dataset.name, "", (), _clustered_points(content), on_globe))


def _cluster_of_points(content: Content) -> list[int]:
    assert isinstance(content.plan, ClusteringPlan)
    return list(content.plan.assignment.tolist())


def _assignment(content: Content) -> dict[str, str]:
    members = zip(content.ids, _cluster_of_points(content), strict=True)
    return {name: str(cluster + 1) for name, cluster in members if cluster >= 0}


def _clustered_points(content: Content) -> list[Mark]:
    medians = {cluster.median for cluster in content.plan_summary.clustering_report.clusters}
    sites = sites_of(content.dataset, "points", list(content.ids))
    marks = []
    for row, (site, cluster) in enumerate(zip(sites, _cluster_of_points(content), strict=True)):
        about = {
            "id": site.id,
            "cluster": cluster + 1 if cluster >= 0 else None,
            "is_median": int(row in medians),
        }
        given = {name: value for name, value in site_fields(content, site).items() if value is not None}
        marks.append(Mark(site.label, {**about, **given}, site.point))
    return marks


def _capacities(content: Content) -> list[dict[str, float | None]]:
    """A field for each cluster, but only with facilities, since all have the same otherwise."""
    clusters = content.plan_summary.clustering_report.clusters
    if not any(are_facilities(content.table)):
        return [{} for _ in clusters]
    return [{"capacity": tidy(each.capacity) if math.isfinite(each.capacity) else None} for each in clusters]


def _clusters(content: Content) -> list[Row]:
    clusters = content.plan_summary.clustering_report.clusters
    return [
        {
            "cluster": cluster.cluster + 1,
            "median": content.ids[cluster.median],
            "points": cluster.size,
            "weight": tidy(cluster.weight),
            "distance": round(cluster.distance, 3),
            **capacity,
        }
        for cluster, capacity in zip(clusters, _capacities(content), strict=True)
    ]


EXPORTS = Exports(
    (
        json_format(_json_keys),
        ExportFormat(".csv", CSV_TITLE, _write_table),
        ExportFormat(".xlsx", Phrase("Excel workbook"), _write_workbook),
        ExportFormat(".geojson", "GeoJSON", _write_map, without_positions),
        *picture_formats(without_positions),
        PROJECT,
    ),
    _json_keys,
)
