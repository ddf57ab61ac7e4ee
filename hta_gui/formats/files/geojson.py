"""GeoJSON. It is read here, not by GDAL, so that its encoding may be any and its ids stay as written."""

from typing import Any

import numpy as np
import shapely

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.documents import expecting, table_of_records
from hta_gui.formats.files.layer import Layer
from hta_gui.geo.chunks import chunks
from hta_gui.geo.projection import DEGREES
from solvers.internal import Phrase


def geojson_layer(context: ReadContext, document: dict[str, Any]) -> Layer:
    with expecting(context, Phrase("GeoJSON")):
        features = [document] if document["type"] == "Feature" else list(document["features"])
        table = table_of_records(context, map(_attributes, features))
        crs = str(((document.get("crs") or {}).get("properties") or {}).get("name", DEGREES))
    shapes = np.full(len(features), None, object)
    for part in chunks(len(features), 1000, context.reading(0.2, 0.3)):
        shapes[part] = [_shape(feature.get("geometry")) for feature in features[part]]
    return Layer(table, shapes, crs)


def _attributes(feature: dict[str, Any]) -> dict[str, Any]:
    properties = dict(feature.get("properties") or {})
    return properties if "id" in properties or "id" not in feature else {**properties, "id": feature["id"]}


def _shape(geometry: Any) -> shapely.Geometry | None:
    """None for one that is missing or malformed; the caller reports those."""
    try:
        with np.errstate(invalid="ignore"):
            shape = shapely.geometry.shape(geometry)
    except (shapely.errors.ShapelyError, TypeError, ValueError, AttributeError, LookupError, OverflowError):
        return None
    return shape if np.isfinite(shapely.get_coordinates(shape)).all() else None
