"""Writes shapes with their columns as a shapefile, a GeoPackage or GeoJSON."""

import shutil
import warnings
import zipfile
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import shapely

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.files.endings import SHAPEFILE_PARTS
from hta_gui.formats.files.saving import replacing, scratch_folder
from hta_gui.formats.writers.columns import Columns, free_name, with_fitting_names
from hta_gui.formats.writers.features import write_geojson
from hta_gui.formats.writers.shapes import unprojected
from hta_gui.geo.chunks import Shapes
from hta_gui.geo.projection import DEGREES
from solvers import Message, Refusal

_DBASE_NAME_BYTES, _DBASE_TEXT_BYTES, _DBASE_COLUMNS = 10, 254, 255
_SPATIAL_INDEXES = (".qix", ".sbn", ".sbx")
_CELLS_AT_ONCE = 50_000  # GDAL holds the interpreter while it writes


def write_layer(path: Path, dataset: Dataset, columns: Columns, shapes: Shapes, notes: list[Message]) -> None:
    """`shapes` are in the dataset's projection, and are written in its file's own."""
    ending = path.suffix.lower()
    crs = dataset.crs and (DEGREES if ending == ".geojson" else dataset.source_crs or dataset.crs)
    if dataset.crs and crs:
        shapes = unprojected(shapes, dataset.crs, crs)
    else:
        notes.append(Message("no-crs", "The map has no coordinate system, and was written as plain x and y."))
    if ending == ".geojson":
        _write_geojson(path, columns, shapes)
    elif ending == ".gpkg":
        _write_geopackage(path, with_fitting_names(columns, 255, notes), shapes, crs)
    else:
        notes += _dbase_notes(columns)
        _write_shapefile(path, with_fitting_names(columns, _DBASE_NAME_BYTES, notes), shapes, crs)


def _write_geojson(path: Path, columns: Columns, shapes: Shapes) -> None:
    rows = zip(shapely.orient_polygons(shapes), *columns.values(), strict=True)
    features = (
        (dict(zip(columns, values, strict=True)), shapely.to_geojson(shape)) for shape, *values in rows
    )
    write_geojson(path, features)


def _write_geopackage(path: Path, columns: Columns, shapes: Shapes, crs: str | None) -> None:
    taken = {name.casefold() for name in columns}
    own_columns = {"FID": free_name("fid", taken), "GEOMETRY_NAME": free_name("geom", taken)}
    is_allowed = path.stem[0].isalnum() and not path.stem.lower().startswith(("gpkg", "sqlite_"))
    layer = _stem(path) if is_allowed else "plan"
    # pyogrio misreads some paths, and SQLite cannot lock a file on every network drive.
    with replacing(path) as temporary, scratch_folder() as folder:
        how = {"driver": "GPKG", "crs": crs, "layer": layer, "layer_options": own_columns}
        # Older GIS programs warn about later versions, which add nothing that a plan needs.
        _write_with_gdal(
            folder / "plan.gpkg", path, columns, shapes, dataset_options={"VERSION": "1.2"}, **how
        )
        shutil.copyfile(folder / "plan.gpkg", temporary)


def _write_shapefile(path: Path, columns: Columns, shapes: Shapes, crs: str | None) -> None:
    """No earlier part is replaced until every new one is whole."""
    zipped = path.suffix.lower() == ".zip"
    with ExitStack() as stack:
        main = stack.enter_context(replacing(path))
        with scratch_folder() as folder:
            how = {"driver": "ESRI Shapefile", "crs": crs, "encoding": "UTF-8"}
            _write_with_gdal(folder / "plan.shp", path, columns, shapes, **how)
            parts = {part.suffix: part for part in sorted(folder.iterdir())}
            if zipped:
                with zipfile.ZipFile(main, "w", zipfile.ZIP_DEFLATED) as archive:
                    for ending, part in parts.items():
                        archive.write(part, _stem(path).removesuffix(".shp") + ending)
                return
            for ending, part in parts.items():
                target = (
                    main if ending == ".shp" else stack.enter_context(replacing(path.with_suffix(ending)))
                )
                shutil.copyfile(part, target)
    for ending in {*SHAPEFILE_PARTS, *_SPATIAL_INDEXES} - set(parts):  # they describe the earlier shapes
        with suppress(OSError):
            path.with_suffix(ending).unlink()


def _stem(path: Path) -> str:
    """A file's name need not be Unicode, but a name inside the file must."""
    return path.stem.encode(errors="replace").decode()


def _dbase_notes(columns: Columns) -> list[Message]:
    notes = []
    if cut := [
        name
        for name, values in columns.items()
        if any(isinstance(value, str) and len(value.encode()) > _DBASE_TEXT_BYTES for value in values)
    ]:
        template = "Text in {names} was cut to a shapefile's {most} bytes. A GeoPackage keeps it whole."
        notes.append(Message("cut-text", template, names=cut, most=_DBASE_TEXT_BYTES))
    if len(columns) > _DBASE_COLUMNS:
        template = "Some programs read only {most} of a shapefile's {count} columns. A GeoPackage is safer."
        notes.append(Message("many-columns", template, count=len(columns), most=_DBASE_COLUMNS))
    return notes


def _write_with_gdal(path: Path, shown: Path, columns: Columns, shapes: Shapes, **how: Any) -> None:
    fields = [_field(np.array(values, object)) for values in columns.values()]
    size = max(200, _CELLS_AT_ONCE // (len(columns) + 10), len(shapes) // 100)
    try:
        for start in range(0, len(shapes), size):
            part = slice(start, start + size)
            with warnings.catch_warnings(action="ignore"):
                pyogrio.raw.write(
                    str(path),
                    shapely.to_wkb(shapes[part]),
                    [values[part] for values, _ in fields],
                    list(columns),
                    field_mask=[blank[part] for _, blank in fields],
                    geometry_type="MultiPolygon",
                    promote_to_multi=True,
                    append=start > 0,
                    **how,
                )
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
        template = "{file} was not saved: {reason}. Save elsewhere, or in another format."
        raise Refusal(Message("not-saved", template, file=str(shown), reason=str(error)[:200])) from error


def _field(values: Any) -> tuple[Any, Any]:
    """The values in the array that gives GDAL their type, and which of them are blank."""
    blank = np.array([value is None for value in values], np.bool_)
    kinds = set(map(type, values[~blank]))
    if not kinds or str in kinds:
        return values, blank
    return np.where(blank, 0, values).astype(np.int64 if kinds == {int} else np.float64), blank
