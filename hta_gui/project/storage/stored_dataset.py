"""A dataset inside a project file."""

from dataclasses import asdict
from itertools import pairwise
from typing import Any, get_args

import numpy as np
from numpy.typing import NDArray

from hta_gui.formats.data.dataset import Dataset, Matrix, Profile
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.table import Table
from hta_gui.formats.kinds import KINDS
from hta_gui.geo.barred import Barriers
from hta_gui.project.model.road_matrix import RoadMatrix, TravelSource
from hta_gui.project.storage.archive import Archive
from hta_gui.project.storage.stored_message import get_message, put_message
from solvers.districting import UnitGraph
from solvers.internal import Metric

_STRUCTURE = {"edges": "i", "links": "i", "on_rim": "b"}  # the arrays of every graph, and their types
_MEASURES = ("borders", "centres", "areas", "perimeters")  # those that a dual graph may lack
_BARRED = ("edges", "borders", "links", "banks")


def put_dataset(archive: Archive, dataset: Dataset) -> dict[str, Any]:
    """Add the bulky parts to the archive, and return the rest."""
    for name, table in dataset.tables.items():
        archive.put_json(f"tables/{name}.json", dict(table.columns))
        if name in dataset.originals:
            archive.put_json(f"originals/{name}.json", dict(dataset.originals[name].columns))
    _put_profile(archive, "", dataset.own_profile)
    for number, profile in enumerate(dataset.profiles.values()):
        _put_profile(archive, f"profiles/{number}/", profile)
    if dataset.graph is not None:
        for name in (*_STRUCTURE, *_MEASURES):
            archive.put_array(f"graph/{name}.npy", getattr(dataset.graph, name))
    if dataset.shapes is not None:
        _put_shapes(archive, "shapes", dataset.shapes)
    if dataset.barriers is not None:
        _put_shapes(archive, "barriers", dataset.barriers.lines)
        for name in _BARRED:
            archive.put_array(f"barriers/{name}.npy", getattr(dataset.barriers, name))
    return {
        "kind": dataset.kind,
        "name": dataset.name,
        "options": asdict(dataset.options),
        "roles": dict(dataset.roles),
        "warnings": list(map(put_message, dataset.warnings)),
        "metric": dataset.metric,
        "crs": dataset.crs,
        "source_crs": dataset.source_crs,
        "centres_in_degrees": dataset.graph is not None and dataset.graph.centres_in_degrees,
        "profiles": list(dataset.profiles),
        "midnight": dataset.midnight,
        "gap": dataset.gap,
    }


def get_dataset(archive: Archive, stored: dict[str, Any]) -> Dataset:
    kind = KINDS[stored["kind"]]
    names = [*kind.tables, *(name for name in kind.optional_tables if f"tables/{name}.json" in archive)]
    tables = {name: _table(archive.get_json(f"tables/{name}.json")) for name in names}
    members = {name: f"originals/{name}.json" for name in names}
    originals = {
        name: _table(archive.get_json(member)) for name, member in members.items() if member in archive
    }
    if stored["metric"] not in get_args(Metric):
        raise ValueError("unknown metric")
    return Dataset(
        kind=kind.name,
        name=str(stored["name"]),
        tables=tables,
        options=kind.options(**stored["options"]),
        roles={role: str(column) for role, column in stored["roles"].items()},
        warnings=tuple(map(get_message, stored["warnings"])),
        metric=stored["metric"],
        distances=_matrix(archive, "distances"),
        durations=_matrix(archive, "durations"),
        graph=_graph(archive, len(tables["units"]), stored["centres_in_degrees"])
        if "units" in tables
        else None,
        shapes=_shapes(archive, "shapes", len(tables["units"])) if "shapes/ends.npy" in archive else None,
        crs=_crs(stored["crs"]),
        source_crs=_crs(stored["source_crs"]),
        originals=originals,
        costs=_matrix(archive, "costs"),
        profiles={
            str(name): _profile(archive, f"profiles/{n}/")
            for n, name in enumerate(stored.get("profiles", ()))
        },
        midnight=int(stored.get("midnight", 0)),
        gap=float(stored.get("gap", 0)),
        barriers=_barriers(archive, len(tables["units"])) if "barriers/ends.npy" in archive else None,
    )


def verify_parts(dataset: Dataset) -> None:
    """For a file with no list of its members: raises an error where one part shows that another is gone."""
    if isinstance(dataset.distances, RoadMatrix) and dataset.durations is None:
        raise ValueError("the durations by road are missing")
    if (graph := dataset.graph) is None:
        return
    # A dual graph has its areas from a column. Any others were measured on shapes.
    has_own_areas = any(folded(name) == "area" for name in dataset.tables["units"].columns)
    if dataset.shapes is None and (dataset.crs or (graph.areas is not None and not has_own_areas)):
        raise ValueError("the shapes are missing")
    needed = {"centres"} if graph.centres_in_degrees else set()
    if graph.areas is not None or graph.perimeters is not None:
        needed |= {"borders", "areas", "perimeters"}
    for name in _MEASURES:
        if getattr(graph, name) is None and (name in needed or dataset.shapes is not None):
            raise ValueError(f"graph/{name}.npy is missing")


def _crs(stored: str | None) -> str | None:
    if stored is not None:
        from pyproj import CRS  # slow to import

        CRS.from_wkt(stored)
    return stored


def _table(columns: dict[str, list[str]]) -> Table:
    if len({len(cells) for cells in columns.values()}) > 1:
        raise ValueError("columns differ in length")
    return Table({name: tuple(map(str, cells)) for name, cells in columns.items()})


def _put_profile(archive: Archive, folder: str, profile: Profile) -> None:
    for name, matrix in profile._asdict().items():
        if matrix:
            _put_matrix(archive, folder + name, matrix)


def _profile(archive: Archive, folder: str) -> Profile:
    return Profile(*(_matrix(archive, folder + name) for name in Profile._fields))


def _put_matrix(archive: Archive, name: str, matrix: Matrix) -> None:
    archive.put_json(f"{name}/ids.json", matrix.ids)
    archive.put_array(f"{name}/values.npy", matrix.values)
    if isinstance(matrix, RoadMatrix):
        archive.put_json(f"{name}/source.json", asdict(matrix.source) | {"edition": matrix.edition})
        archive.put_array(f"{name}/points.npy", matrix.points)
        archive.put_array(f"{name}/gaps.npy", matrix.gaps)


def _matrix(archive: Archive, name: str) -> Matrix | None:
    if f"{name}/ids.json" not in archive:
        return None
    ids = tuple(map(str, archive.get_json(f"{name}/ids.json")))
    values = archive.get_array(f"{name}/values.npy").reshape(len(ids), len(ids))
    if f"{name}/source.json" not in archive:
        return Matrix(ids, values)
    stored = archive.get_json(f"{name}/source.json")
    if stored["kind"] not in ("extract", "osrm"):
        raise ValueError("unknown source of roads")
    return RoadMatrix(
        ids,
        values,
        source=TravelSource(stored["kind"], str(stored["location"])),
        edition=str(stored["edition"]),
        points=archive.get_array(f"{name}/points.npy").reshape(len(ids), 2),
        gaps=archive.get_array(f"{name}/gaps.npy").reshape(len(ids)),
    )


def _graph(archive: Archive, unit_count: int, in_degrees: bool) -> UnitGraph:
    arrays = {name: archive.get_array(f"graph/{name}.npy", kind) for name, kind in _STRUCTURE.items()}
    for name in _MEASURES:
        if (member := f"graph/{name}.npy") in archive:
            arrays[name] = archive.get_array(member)
    graph = UnitGraph(centres_in_degrees=bool(in_degrees), **arrays)
    # Kernels do not check their indices.
    by_unit = (graph.on_rim, graph.centres, graph.areas, graph.perimeters)
    if (
        any(array is not None and len(array) != unit_count for array in by_unit)
        or (graph.borders is not None and len(graph.borders) != len(graph.edges))
        or graph.connections.shape[1:] != (2,)
        or not ((graph.connections >= 0) & (graph.connections < unit_count)).all()
    ):
        raise ValueError("the graph does not fit the units")
    return graph


def _barriers(archive: Archive, unit_count: int) -> Barriers:
    edges, links, banks = (
        archive.get_array(f"barriers/{name}.npy", "i") for name in ("edges", "links", "banks")
    )
    borders = (
        archive.get_array("barriers/borders.npy").reshape(len(edges))
        if "barriers/borders.npy" in archive
        else None
    )
    if not all(((units >= 0) & (units < unit_count)).all() for units in (edges, links, banks)):
        raise ValueError("the barriers do not fit the units")
    return Barriers(
        _shapes(archive, "barriers", -1), edges.reshape(-1, 2), borders, links.reshape(-1, 2), banks
    )


def _put_shapes(archive: Archive, folder: str, shapes: NDArray[Any]) -> None:
    import shapely  # slow to import

    blobs = shapely.to_wkb(shapes).tolist()
    archive.put(f"{folder}/shapes.wkb", b"".join(blobs))
    archive.put_array(f"{folder}/ends.npy", np.cumsum([len(blob) for blob in blobs]))


def _shapes(archive: Archive, folder: str, count: int) -> NDArray[Any]:
    import shapely

    data, ends = archive.get(f"{folder}/shapes.wkb"), archive.get_array(f"{folder}/ends.npy").reshape(count)
    return np.asarray(shapely.from_wkb([data[start:end] for start, end in pairwise([0, *ends.tolist()])]))
