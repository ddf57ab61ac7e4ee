"""Formats that are not read. Each is refused by name, with the way to convert it."""

import re
from collections.abc import Iterable
from pathlib import PurePosixPath
from typing import NamedTuple

from hta_gui.formats.data.context import ReadContext
from solvers.internal import Phrase

_CONVERT = Phrase("Open it in QGIS and save it as a GeoPackage, or as CSV if it is a table.")
_UNPACK = Phrase("Unpack it, and open the file inside.")
_EXPORT = Phrase("Export its data from the program that made it, as a GeoPackage or CSV.")
_FIND_DATA = Phrase("Ask its source for the shapes or the table, as a shapefile, a GeoPackage or CSV.")


class _Format(NamedTuple):
    name: str
    remedy: Phrase
    endings: str
    start: bytes | None = None  # a pattern; some formats are known only by their ending


_FORMATS = (
    _Format("Parquet / GeoParquet", _CONVERT, ".parquet .geoparquet", rb"PAR1[\0-\x1f]"),
    _Format("Feather / Arrow", _CONVERT, ".feather .arrow", rb"ARROW1\0|FEA1\0"),
    _Format("GML", _CONVERT, ".gml", rb"(?s)[^<\w]{0,9}<.{0,4000}opengis\.net/gml"),
    _Format("AutoCAD DWG", _CONVERT, ".dwg", rb"AC10\d\d\0"),
    _Format("AutoCAD DXF", _CONVERT, ".dxf", rb"\s*0\s+SECTION\s+2\s|AutoCAD Binary DXF"),
    _Format("ArcInfo E00", _CONVERT, ".e00"),
    _Format("PMTiles", _CONVERT, ".pmtiles", rb"PMTiles\x03"),
    _Format("GDAL VRT", _CONVERT, ".vrt", rb"(?s)[^<\w]{0,9}(<\?.{0,99})?<(OGRVRTDataSource|VRTDataset)"),
    _Format("7z", _UNPACK, ".7z", rb"7z\xbc\xaf"),
    _Format("RAR", _UNPACK, ".rar", rb"Rar!\x1a"),
    _Format("R", _EXPORT, ".rds .rda .rdata"),
    _Format("gzip", _UNPACK, ".gz .tgz", rb"\x1f\x8b\x08"),
    _Format("bzip2 / xz / tar", _UNPACK, ".bz2 .xz .tar", rb"(?s)BZh\d1AY|\xfd7zXZ|.{256}\0ustar"),
    _Format("Microsoft Access", _EXPORT, ".mdb .accdb", rb"\0\x01\0\0Standard "),
    _Format("QGIS", _EXPORT, ".qgs .qgz .qlr"),
    _Format("ArcGIS", _EXPORT, ".mxd .aprx .lyr .lyrx .lpk .lpkx .mpk .mpkx"),
    _Format("SPSS / Stata / SAS", _EXPORT, ".sav .dta .sas7bdat"),
    _Format("TIFF / GeoTIFF", _FIND_DATA, ".tif .tiff", rb"II[*+]\0|MM\0[*+]"),
    _Format("PNG", _FIND_DATA, ".png", rb"\x89PNG"),
    _Format("JPEG", _FIND_DATA, ".jpg .jpeg .jp2", rb"\xff\xd8\xff"),
    _Format("ECW / MrSID / NetCDF", _FIND_DATA, ".ecw .sid .nc"),
    _Format("PDF", _FIND_DATA, ".pdf", rb"%PDF-"),
)


def refuse_foreign_file(context: ReadContext, start: bytes) -> None:
    """By content where the format has a signature, so that a table under a wrong ending still opens."""
    ending = context.path.suffix.lower()
    for known in _FORMATS:
        if re.match(known.start, start) if known.start else ending in known.endings.split():
            _refuse(context, context.file, known)


def refuse_foreign_members(context: ReadContext, names: Iterable[str]) -> None:
    by_ending = {PurePosixPath(name).suffix.lower(): name for name in names}
    for known in _FORMATS:
        for ending in by_ending.keys() & known.endings.split():
            _refuse(context, f"{context.file}/{by_ending[ending]}", known)


def _refuse(context: ReadContext, name: str, known: _Format) -> None:
    template = "{name} is in the format {format}, which cannot be read. {remedy}"
    raise context.refusal("unknown-format", template, name=name, format=known.name, remedy=known.remedy)
