"""What a file holds, seen from its content and not yet interpreted.

The readers of maps are imported only when one is needed, because the geometry libraries load slowly.
"""

import dataclasses
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files import archives
from hta_gui.formats.files.documents import looks_like_json, parsed_json
from hta_gui.formats.files.endings import SHAPEFILE_PARTS
from hta_gui.formats.files.foreign import refuse_foreign_file
from hta_gui.formats.files.markup import parsed_xml, root_name
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.sidecars import geodatabase_of, mapinfo_file, sibling
from hta_gui.formats.files.text import decoded, empty_file, first_bytes
from hta_gui.formats.files.wkt import sheet_with_polygons, wkt_layer

if TYPE_CHECKING:
    from hta_gui.formats.files.layer import Layer

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_SHAPEFILE, _GEOPACKAGE, _FLATGEOBUF = b"\0\0\x27\x0a", b"SQLite format 3", b"fgb\x03"
_BESIDE_A_SHAPEFILE = set(SHAPEFILE_PARTS) - {".shp"}
_KML_ROOTS = ("kml", "Document", "Folder", "Placemark")
_PLACE = re.compile(r"<(?:\w+:)?(?:Placemark|wpt|rtept)\b")


@dataclass(frozen=True)
class Document:
    """JSON other than GeoJSON and TopoJSON."""

    content: Any

    @property
    def is_graph(self) -> bool:
        return isinstance(self.content, dict) and "nodes" in self.content


Source: TypeAlias = "Layer | Document | list[Sheet] | str"


def open_source(context: ReadContext, unpack: bool = True) -> Source:
    if main := geodatabase_of(context.path) or mapinfo_file(context.path):
        return _many_files_source(dataclasses.replace(context, path=main))
    start = first_bytes(context.path)
    if not start:
        raise empty_file(context.file)
    context.reading()(0.0)
    refuse_foreign_file(context, start)
    is_for_gdal = start.startswith((_SHAPEFILE, _GEOPACKAGE, _FLATGEOBUF))
    if is_for_gdal or context.path.suffix.lower() in _BESIDE_A_SHAPEFILE:
        return _gdal_source(context, start)
    members = archives.members_of(context)
    if archives.is_workbook(members) or start.startswith(_OLD_WORKBOOK):
        from hta_gui.formats.files.workbook import workbook_sheets

        sheets = workbook_sheets(context, members)
        return wkt_layer(context, sheets) or sheets
    if archives.is_kmz(context.path, members):
        return _kml_source(context, [_text(context, data) for data in archives.kml_files(context, members)])
    if members and unpack:
        with archives.unpacked(context, members) as path:
            return open_source(dataclasses.replace(context, path=path), unpack=False)
    limit = limits.JSON_MAP_MEGABYTES if b'"Feature' in start else limits.TEXT_MEGABYTES
    size = context.path.stat().st_size
    limit.require(size / limits.MEGABYTE, context.file)
    return text_source(context, _text(context, first_bytes(context.path, size)))


def text_source(context: ReadContext, text: str) -> Source:
    if looks_like_json(text):
        return _json_source(context, text)
    if root_name(text) in _KML_ROOTS:
        return _kml_source(context, [text])
    if root_name(text) == "gpx":
        from hta_gui.formats.files.gpx import gpx_layer

        _require_few_enough(context, len(_PLACE.findall(text)))
        return gpx_layer(context, parsed_xml(context, text))
    sheet = sheet_with_polygons(context, text)
    return text if sheet is None else wkt_layer(context, [sheet]) or [sheet]


def _text(context: ReadContext, data: bytes) -> str:
    return decoded(data, context.file, context.options.encoding, context.warnings)


def _require_few_enough(context: ReadContext, features: int) -> None:
    limits.features_of(context.options.where).require(features, context.file)


def _json_source(context: ReadContext, text: str) -> Source:
    _require_few_enough(context, text.count('"Feature"'))
    content = parsed_json(context, text)
    kind = content.get("type") if isinstance(content, dict) else None
    if kind in ("FeatureCollection", "Feature"):
        from hta_gui.formats.files.geojson import geojson_layer

        return geojson_layer(context, content)
    if kind == "Topology":
        from hta_gui.formats.files.topojson import topojson_layer

        return topojson_layer(context, content)
    return Document(content)


def _kml_source(context: ReadContext, texts: list[str]) -> "Layer":
    from hta_gui.formats.files.kml import kml_layer

    _require_few_enough(context, sum(len(_PLACE.findall(text)) for text in texts))
    return kml_layer(context, [parsed_xml(context, text) for text in texts])


def _many_files_source(context: ReadContext) -> "Layer":
    from hta_gui.formats.files import gdal

    return gdal.geodatabase_layer(context) if context.path.is_dir() else gdal.mapinfo_layer(context)


def _gdal_source(context: ReadContext, start: bytes) -> "Layer":
    from hta_gui.formats.files import gdal

    gdal.require_modest_size(context, [context.path])
    if start.startswith(_GEOPACKAGE):
        return gdal.geopackage_layer(context)
    if start.startswith(_FLATGEOBUF):
        return gdal.flatgeobuf_layer(context)
    if context.path.suffix.lower() == ".dbf" and sibling(context.path, ".shp") is None:
        return gdal.dbase_layer(context)
    main = sibling(context.path, ".shp") or context.path
    return gdal.shapefile_layer(dataclasses.replace(context, path=main))
