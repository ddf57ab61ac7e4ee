"""TopoJSON: shapes that are made of shared arcs. Like GeoJSON, it is read here so that its ids stay."""

import dataclasses
from typing import Any

import numpy as np

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.archives import chosen_layer
from hta_gui.formats.files.documents import expecting
from hta_gui.formats.files.geojson import geojson_layer
from hta_gui.formats.files.layer import Layer
from solvers.internal import Floats, Phrase


def topojson_layer(context: ReadContext, document: dict[str, Any]) -> Layer:
    """Of several objects the one with most polygons comes first: the others are usually their outlines."""
    with expecting(context, Phrase("TopoJSON")):
        objects = {name: item.get("geometries", [item]) for name, item in document["objects"].items()}
        names = sorted(objects, key=lambda name: -sum("Polygon" in str(g.get("type")) for g in objects[name]))
        geometries = objects[chosen_layer(context, names)]
        limits.features_of(context.options.where).require(len(geometries), context.file)
        topology = _Topology(document)
        features = [{**item, "geometry": topology.geometry(item)} for item in geometries]
    collection = {"type": "FeatureCollection", "features": features, "crs": document.get("crs")}
    return dataclasses.replace(geojson_layer(context, collection), names=tuple(names))


class _Topology:
    def __init__(self, document: dict[str, Any]) -> None:
        self._transform = document.get("transform")
        self._arcs = [self._positions(arc) for arc in document.get("arcs", ())]

    def geometry(self, item: dict[str, Any]) -> dict[str, Any] | None:
        """As GeoJSON. None for a line."""
        if item.get("type") == "Point":
            return {"type": "Point", "coordinates": self._positions([item["coordinates"]])[0].tolist()}
        polygons = [rings for rings in map(self._rings, _polygons_of(item)) if rings]
        if len(polygons) == 1:
            return {"type": "Polygon", "coordinates": polygons[0]}
        return {"type": "MultiPolygon", "coordinates": polygons} if polygons else None

    def _positions(self, listed: list[list[float]]) -> Floats:
        """In a quantized file, each is a whole step from the one before."""
        positions = np.array([position[:2] for position in listed], np.float64).reshape(-1, 2)
        if not self._transform:
            return positions
        return np.asarray(positions.cumsum(axis=0) * self._transform["scale"] + self._transform["translate"])

    def _rings(self, polygon: list[list[int]]) -> list[list[list[float]]]:
        """Quantizing shrinks the smallest islands and holes to a line, and those are dropped."""
        rings = [self._ring(arcs) for arcs in polygon]
        return [ring.tolist() for ring in rings if len(ring) > 3] if rings and len(rings[0]) > 3 else []

    def _ring(self, numbers: list[int]) -> Floats:
        first, *others = (self._arcs[n] if n >= 0 else self._arcs[~n][::-1] for n in numbers)
        return np.concatenate([first, *(arc[1:] for arc in others)])


def _polygons_of(item: dict[str, Any]) -> list[Any]:
    if item.get("type") == "GeometryCollection":
        return [polygon for part in item["geometries"] for polygon in _polygons_of(part)]
    if item.get("type") == "Polygon":
        return [item["arcs"]]
    return list(item["arcs"]) if item.get("type") == "MultiPolygon" else []
