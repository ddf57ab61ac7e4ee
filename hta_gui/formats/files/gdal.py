"""What GDAL reads: shapefiles, GeoPackages, file geodatabases, MapInfo and FlatGeobuf."""

import codecs
import re
import shutil
import struct
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import shapely

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.archives import chosen_layer
from hta_gui.formats.files.documents import cell_text
from hta_gui.formats.files.endings import GEODATABASE_ENDING, MAPINFO_PARTS, SHAPEFILE_PARTS
from hta_gui.formats.files.layer import Layer
from hta_gui.formats.files.saving import scratch_folder
from hta_gui.formats.files.sidecars import sibling
from hta_gui.formats.files.text import decoded, encoding_of, first_bytes, guessed_encoding
from hta_gui.geo.chunks import chunks

# GDAL is asked for this encoding because it gives each byte back, whatever the file claims.
_BYTES = "ISO-8859-1"
_CELLS_AT_ONCE = 50_000  # GDAL holds the interpreter while it reads
# MapInfo's views, seamless tables and pictures, and GDAL's own references. GDAL would open what they name.
_REFERS_ELSEWHERE = re.compile(
    rb'(?im)^\s*(open table|create view|type\s+"?(raster|wms|wfs)|file\s+"[^"]*[/\\:])|isseamless|<OGRVRT'
)
_EXACT_BELOW = 2**53  # a float holds every whole number up to here


def shapefile_layer(context: ReadContext) -> Layer:
    _require_whole_shapefile(context)
    return dbase_layer(context)


def dbase_layer(context: ReadContext) -> Layer:
    """A shapefile, or a table of its kind that has no shapes."""
    _require_whole_dbase(context, sibling(context.path, ".dbf") or context.path)
    with _reachable(context.path) as path:
        layer = _layer(context, path, encoding=_BYTES)
    return Layer(_recoded(context, layer.table), layer.shapes, layer.crs)


def geopackage_layer(context: ReadContext) -> Layer:
    with _reachable(context.path) as path:
        return _one_of_several(context, path)


def flatgeobuf_layer(context: ReadContext) -> Layer:
    with _reachable(context.path, ending=".fgb") as path:
        return _layer(context, path)


def geodatabase_layer(context: ReadContext) -> Layer:
    try:
        parts = [part for part in context.path.iterdir() if part.is_file() and part.suffix != ".lock"]
    except OSError:
        raise context.damaged() from None
    require_modest_size(context, parts)
    if _is_plain(context.path) and context.path.suffix == GEODATABASE_ENDING:
        return _one_of_several(context, context.path)
    with scratch_folder() as folder:
        (copy := folder / f"map{GEODATABASE_ENDING}").mkdir()
        for part in parts:
            shutil.copyfile(part, copy / part.name)
        return _one_of_several(context, copy)


def mapinfo_layer(context: ReadContext) -> Layer:
    header = first_bytes(context.path)
    if _REFERS_ELSEWHERE.search(header):
        template = (
            "{file} holds no map of its own: it points to a picture or to other tables. "
            "Save a copy of the table in MapInfo, and open that."
        )
        raise context.refusal("unknown-format", template)
    endings = MAPINFO_PARTS[context.path.suffix.lower()]
    if re.search(rb"(?i)\btype\s+dbf\b", header):
        endings = tuple(".dbf" if ending == ".dat" else ending for ending in endings)
    template = "{file} needs {part} beside it. Copy all the files of the map, or open their zip."
    require_modest_size(context, [context.path, *(_part(context, ending, template) for ending in endings)])
    with _reachable(context.path, endings) as path:
        layer = _layer(context, path, encoding=_BYTES)
        if ".mid" in endings:
            _require_a_shape_for_each_row(context, path, len(layer.shapes))
    return Layer(_recoded(context, layer.table), layer.shapes, layer.crs)


def _require_a_shape_for_each_row(context: ReadContext, mif: Path, shapes: int) -> None:
    """GDAL reads a cut-off .mif as a shorter one."""
    with (sibling(mif, ".mid") or mif).open("rb") as rows:
        if sum(bool(row.strip(b" \r\n\x1a")) for row in rows) > shapes:
            raise context.damaged()


def require_modest_size(context: ReadContext, parts: Iterable[Path]) -> None:
    limits.MAP_MEGABYTES.require(sum(part.stat().st_size for part in parts) / limits.MEGABYTE, context.file)


def _one_of_several(context: ReadContext, path: Path) -> Layer:
    with _gdal(context):
        listed = [(str(name), str(kind)) for name, kind in pyogrio.list_layers(path) if kind]
    names = [name for name, kind in sorted(listed, key=lambda layer: "Polygon" not in layer[1])]
    if not names:
        raise context.refusal("no-shapes", "{file} has no layer of polygons or points. Choose another file.")
    layer = _layer(context, path, layer=chosen_layer(context, names))
    return Layer(layer.table, layer.shapes, layer.crs, tuple(names))


def _layer(context: ReadContext, path: Path, **how: str) -> Layer:
    with _gdal(context):
        about = pyogrio.read_info(path, force_feature_count=True, **how)
    count, names = about["features"], [str(name).strip() for name in about["fields"]]
    limits.features_of(context.options.where).require(count, context.file)
    columns: list[list[str]] = [[] for _ in names]
    shapes = np.full(count, None, object)
    rounded: set[int] = set()
    size = max(200, _CELLS_AT_ONCE // (len(names) + 10), count // 100)
    if path.suffix.lower() == ".mif":  # GDAL parses all of it for each part
        size = max(size, count)
    for part in chunks(count, size, context.reading()):
        with _gdal(context):
            _, _, geometry, fields = pyogrio.raw.read(
                path,
                skip_features=part.start,
                max_features=size,
                force_2d=True,
                datetime_as_string=True,
                **how,
            )
            if geometry is not None:
                shapes[part.start : part.start + len(geometry)] = shapely.from_wkb(geometry, on_invalid="fix")
        for column, values in zip(columns, fields, strict=True):
            column += _texts(values)
        rounded |= {index for index, values in enumerate(fields) if _may_be_rounded(values)}
    for index in rounded:
        with _gdal(context):
            columns[index] = _long_codes(path, str(about["fields"][index]), how) or columns[index]
    table = Table(dict(zip(names, map(tuple, columns), strict=True)))
    if names and len(table) != count:
        raise context.damaged()
    return Layer(table, shapes, about["crs"])


def _may_be_rounded(values: Any) -> bool:
    return values.dtype.kind == "f" and bool((np.abs(values) >= _EXACT_BELOW).any())


def _long_codes(path: Path, name: str, how: dict[str, str]) -> list[str] | None:
    """A column's whole numbers with every digit. None if it holds other numbers.

    pyogrio gives floats for a column that has a blank, and GDAL for a wide one of a dBase table.
    """
    read = partial(pyogrio.raw.read, path, columns=[name], read_geometry=False, return_fids=True, **how)
    if path.suffix.lower() in SHAPEFILE_PARTS:
        read = partial(read, ADJUST_TYPE="YES")
    _, rows, _, (floats,) = read()
    filled = rows[~np.isnan(floats)]
    (codes,) = read(fids=filled)[3]
    code_of = dict(zip(filled.tolist(), map(str, codes.tolist()), strict=True))
    return [code_of.get(row, "") for row in rows.tolist()] if codes.dtype.kind == "i" else None


def _texts(values: Any) -> list[str]:
    if values.dtype == object:  # only plain spaces go: until it is recoded, 0xA0 may be half a letter
        return [value.strip(" ") if isinstance(value, str) else cell_text(value) for value in values]
    distinct, places = np.unique(values, return_inverse=True)
    return list(np.array([cell_text(value) for value in distinct.tolist()], object)[places])


def _is_plain(path: Path) -> bool:
    """pyogrio takes a `!` or `;` for part of a URL."""
    return bool(pyogrio.util.vsi_path(path) == str(path))


@contextmanager
def _reachable(path: Path, beside: Iterable[str] = SHAPEFILE_PARTS, ending: str = "") -> Iterator[Path]:
    """The file, or a copy under a plain name and the right `ending`. pyogrio fails on accents in a .prj."""
    system = first_bytes(prj) if (prj := sibling(path, ".prj")) else b""
    ending = ending or path.suffix.lower()
    if _is_plain(path) and system.isascii() and path.suffix.lower() == ending:
        yield path
        return
    with scratch_folder() as folder:
        shutil.copyfile(path, folder / f"map{ending}")
        for part in {sibling(path, other) or path for other in beside} - {path}:
            shutil.copyfile(part, folder / f"map{part.suffix.lower()}")
        if prj:
            without_accents = re.sub(rb"[\x80-\xff]", b"_", system.removeprefix(codecs.BOM_UTF8))
            (folder / "map.prj").write_bytes(without_accents)
        yield folder / f"map{ending}"


@contextmanager
def _gdal(context: ReadContext) -> Iterator[None]:
    faults = (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (*faults, shapely.errors.ShapelyError, ValueError, IndexError) as error:
        raise context.damaged() from error


def _part(context: ReadContext, ending: str, template: str) -> Path:
    if (part := sibling(context.path, ending)) is None:
        raise context.refusal("missing-part", template, part=context.path.stem + ending)
    return part


def _require_whole_shapefile(context: ReadContext) -> None:
    """GDAL reads a cut-off file as one with empty features."""
    template = "{file} needs {part} beside it. Copy all the files of the shapefile, or open their zip."
    for ending in (".shp", ".shx", ".dbf"):
        part = _part(context, ending, template)
        promised = max(100, 2 * int.from_bytes(first_bytes(part, 28)[24:], "big"))
        if ending != ".dbf" and part.stat().st_size < promised:
            raise ReadContext(part, context.options).damaged()


def _require_whole_dbase(context: ReadContext, path: Path) -> None:
    records, header, record = struct.unpack("<4xIHH", first_bytes(path, 12).ljust(12, b"\xff"))
    if path.stat().st_size < header + records * record:
        raise ReadContext(path, context.options).damaged()


def _recoded(context: ReadContext, table: Table) -> Table:
    foreign = {text for name, cells in table.columns.items() for text in (name, *cells) if not text.isascii()}
    if not foreign:
        return table
    raw = {text: text.encode(_BYTES, "replace") for text in sorted(foreign)}
    encoding = context.options.encoding or _encoding(context, list(raw.values()))
    decoded(b"", context.file, encoding, [])  # refuses a name that is no encoding's
    right = {
        text: data.decode(encoding, "ignore" if encoding == "utf-8" else "replace")
        for text, data in raw.items()
    }
    return Table(
        {right.get(name, name): tuple(map(right.get, cells, cells)) for name, cells in table.columns.items()}
    )


def _encoding(context: ReadContext, texts: list[bytes]) -> str:
    """Text that is valid UTF-8 is that, whatever the .cpg says. A field's width may cut its last letter."""
    try:
        if not all(codecs.getincrementaldecoder("utf-8")().decode(text).isascii() for text in texts):
            return "utf-8"
    except UnicodeDecodeError:
        pass
    if page := sibling(context.path, ".cpg"):
        claimed = first_bytes(page, 40).decode("ascii", "ignore").strip().removeprefix("ANSI ")
        try:
            b" ".join(texts).decode(claimed)
        except (LookupError, ValueError):
            pass
        else:
            return claimed
    guess = encoding_of(b" ".join(texts))
    context.warnings.append(guessed_encoding(context.file, guess))
    return guess
