"""What a file holds, seen from its content and not yet interpreted."""

import dataclasses
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files import archives
from hta_gui.formats.files.documents import looks_like_json, parsed_json
from hta_gui.formats.files.endings import SHAPEFILE_PARTS
from hta_gui.formats.files.sheet import Sheet
from hta_gui.formats.files.text import decoded, empty_file, first_bytes

if TYPE_CHECKING:
    from hta_gui.formats.files.layer import Layer

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_SHAPEFILE_OR_GEOPACKAGE = (b"\0\0\x27\x0a", b"SQLite format 3")
_BESIDE_A_SHAPEFILE = set(SHAPEFILE_PARTS) - {".shp"}


@dataclass(frozen=True)
class Document:
    """JSON other than GeoJSON."""

    content: Any

    @property
    def is_graph(self) -> bool:
        return isinstance(self.content, dict) and "nodes" in self.content


Source: TypeAlias = "Layer | Document | list[Sheet] | str"


def open_source(context: ReadContext, unpack: bool = True) -> Source:
    start = first_bytes(context.path)
    if not start:
        raise empty_file(context.file)
    context.reading()(0.0)
    if context.path.suffix.lower() in _BESIDE_A_SHAPEFILE or start.startswith(_SHAPEFILE_OR_GEOPACKAGE):
        return _gdal_source(context, start)
    members = archives.members_of(context) if start.startswith(b"PK\x03\x04") else {}
    if archives.is_workbook(members) or start.startswith(_OLD_WORKBOOK):
        from hta_gui.formats.files.workbook import workbook_sheets

        return workbook_sheets(context, members)
    if members and unpack:
        with archives.unpacked(context, members) as path:
            return open_source(dataclasses.replace(context, path=path), unpack=False)
    limit = limits.JSON_MAP_MEGABYTES if b'"Feature' in start else limits.TEXT_MEGABYTES
    size = context.path.stat().st_size
    limit.require(size / limits.MEGABYTE, context.file)
    text = decoded(first_bytes(context.path, size), context.file, context.options.encoding, context.warnings)
    return text_source(context, text)


def text_source(context: ReadContext, text: str) -> Source:
    if not looks_like_json(text):
        return text
    (limits.ROWS if context.options.where else limits.UNITS).require(text.count('"Feature"'), context.file)
    content = parsed_json(context, text)
    if isinstance(content, dict) and content.get("type") in ("FeatureCollection", "Feature"):
        from hta_gui.formats.files.geojson import geojson_layer

        return geojson_layer(context, content)
    return Document(content)


def _gdal_source(context: ReadContext, start: bytes) -> "Layer":
    limits.MAP_MEGABYTES.require(context.path.stat().st_size / limits.MEGABYTE, context.file)
    from hta_gui.formats.files import gdal

    if start.startswith(b"SQLite"):
        return gdal.geopackage_layer(context)
    if context.path.suffix.lower() == ".dbf" and gdal.sibling(context.path, ".shp") is None:
        return gdal.dbase_layer(context)
    main = gdal.sibling(context.path, ".shp") or context.path
    return gdal.shapefile_layer(dataclasses.replace(context, path=main))
