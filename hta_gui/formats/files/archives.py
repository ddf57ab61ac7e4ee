"""Zip files: workbooks, and maps that travel in one piece."""

import lzma
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath, PureWindowsPath
from unicodedata import normalize

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded
from hta_gui.formats.files.endings import GEODATABASE_ENDING, GEODATABASE_TABLE
from hta_gui.formats.files.foreign import refuse_foreign_members
from hta_gui.formats.files.saving import scratch_folder, suits_windows
from hta_gui.formats.files.text import first_bytes

# In order of preference, where an archive holds several kinds.
_READABLE = (
    (".shp", ".gpkg", ".geojson"),
    (GEODATABASE_TABLE, ".fgb", ".topojson", ".tab", ".mif"),
    (".kml", ".kmz", ".gpx"),
    (".json", ".csv", ".tsv", ".xlsx", ".xls", ".ods", ".vrp", ".tsp"),
    (".pl", ".dbf", ".txt"),
)
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, ValueError, RuntimeError, OSError)


def members_of(context: ReadContext) -> dict[str, int]:
    """The unpacked size of each file. Empty for a file that is no zip."""
    if first_bytes(context.path, 4) != b"PK\x03\x04":
        return {}
    try:
        with _opened(context.path) as archive:
            return {member.filename: member.file_size for member in archive.infolist() if not member.is_dir()}
    except ZIP_FAULTS:
        raise context.damaged() from None


def is_workbook(members: dict[str, int]) -> bool:
    return "content.xml" in members or any(name.startswith("xl/") for name in members)


def is_kmz(path: Path, members: dict[str, int]) -> bool:
    return "doc.kml" in members or (path.suffix.lower() == ".kmz" and bool(_ending_in(members, ".kml")))


def kml_files(context: ReadContext, members: dict[str, int]) -> list[bytes]:
    """All of a KMZ's, because its main one may only link to the others."""
    names = _ending_in(members, ".kml")
    limits.TEXT_MEGABYTES.require(sum(members[name] for name in names) / limits.MEGABYTE, context.file)
    with _unpacking(context) as archive:
        return [archive.read(name) for name in names]


def _ending_in(members: dict[str, int], *endings: str) -> list[str]:
    visible = (
        name for name in members if "__MACOSX" not in name and not PurePosixPath(name).name.startswith(".")
    )
    return [name for name in visible if name.lower().endswith(endings)]


def readable_members(members: dict[str, int]) -> list[str]:
    """Those of the kind that is preferred. A geodatabase is listed as its folder."""
    names = next(filter(None, (_ending_in(members, *endings) for endings in _READABLE)), [])
    return list(dict.fromkeys(_folder(n) if n.lower().endswith(GEODATABASE_TABLE) else n for n in names))


@contextmanager
def unpacked(context: ReadContext, members: dict[str, int], chosen: str | None = None) -> Iterator[Path]:
    """The file to read, with its other parts beside it. No name of the archive is used as a path."""
    choices = readable_members(members)
    if not choices or choices[0].lower().endswith(".txt"):  # which may be no more than a read-me
        refuse_foreign_members(context, members)
    if not choices:
        raise context.refusal("empty-archive", "{file} holds no map and no table. Choose another file.")
    main, places = _places(members, chosen or chosen_layer(context, choices))
    size = sum(members[name] for name in places)
    limits.UNPACKED_MAP_MEGABYTES.require(size / limits.MEGABYTE, context.file)
    with scratch_folder() as folder:
        with _unpacking(context) as archive:
            for name, place in places.items():
                (folder / place).parent.mkdir(exist_ok=True)
                with archive.open(name) as source, (folder / place).open("wb") as target:
                    shutil.copyfileobj(source, target)
        yield folder / main


def _places(members: dict[str, int], chosen: str) -> tuple[Path, dict[str, Path]]:
    """Where the chosen file or geodatabase is put, and where each of its parts is."""
    stem = PurePosixPath(chosen).stem or "map"
    if chosen in members:
        parts = [name for name in members if _stem(name) == _stem(chosen)]
        places = {name: _safe(stem, PurePosixPath(name).suffix) for name in parts}
        return places[chosen], places
    main = _safe(stem, GEODATABASE_ENDING)
    inside = {name: PureWindowsPath(name) for name in members if _folder(name) == chosen}
    return main, {name: main / _safe(path.stem, path.suffix) for name, path in inside.items()}


@contextmanager
def _unpacking(context: ReadContext) -> Iterator[zipfile.ZipFile]:
    try:
        with _opened(context.path) as archive:
            yield archive
    except ZIP_FAULTS:
        template = "{file} cannot be unpacked: it is damaged or has a password, or the disk is full."
        raise context.refusal("damaged", template) from None


def _opened(path: Path) -> zipfile.ZipFile:
    """Names that are not marked as UTF-8 are that all the same, or in the code page of Windows' own zip."""
    try:
        return zipfile.ZipFile(path, metadata_encoding="utf-8")
    except UnicodeDecodeError:
        return zipfile.ZipFile(path, metadata_encoding="cp850")


def _stem(member: str) -> str:
    """To Windows, MAP.SHP and map.dbf are parts of one shapefile."""
    return member.removesuffix(PurePosixPath(member).suffix).casefold()


def _folder(member: str) -> str:
    """Some of Windows' own tools write backslashes in a zip."""
    return PureWindowsPath(member).parent.as_posix()


def _safe(stem: str, ending: str) -> Path:
    name = normalize("NFC", stem[-80:] + ending.lower()[:12])
    safe = "".join(sign if sign.isalnum() or sign in "-. " else "_" for sign in name)
    return Path(safe if suits_windows(safe) and safe.strip(".") else f"_{safe}")


def chosen_layer(context: ReadContext, names: list[str]) -> str:
    """The layer or archived file that `sheet` names, or else the first, with a warning if there are more."""
    wanted = context.options.sheet
    if len(names) == 1:
        return names[0]
    if wanted is None:
        template = "{file} holds {names}, and the first was read. Choose another with --sheet."
        context.warn("first-sheet", template, names=names)
        return names[0]
    for name in names:
        if folded(wanted) in (folded(name), folded(PurePosixPath(name).stem)):
            return name
    raise context.unknown_sheet(names)
