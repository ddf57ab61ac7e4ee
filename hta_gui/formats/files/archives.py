"""Zip files: workbooks, and maps that travel in one piece."""

import lzma
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from unicodedata import normalize

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded
from hta_gui.formats.files.saving import scratch_folder, suits_windows

# In order of preference, where an archive holds several kinds.
_READABLE = (
    (".shp", ".gpkg", ".geojson"),
    (".json", ".csv", ".tsv", ".xlsx", ".xls", ".ods", ".vrp", ".tsp"),
)
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, ValueError, RuntimeError, OSError)


def members_of(context: ReadContext) -> dict[str, int]:
    """The unpacked size of each file."""
    try:
        with _opened(context.path) as archive:
            return {member.filename: member.file_size for member in archive.infolist() if not member.is_dir()}
    except ZIP_FAULTS:
        raise context.damaged() from None


def is_workbook(members: dict[str, int]) -> bool:
    return "content.xml" in members or any(name.startswith("xl/") for name in members)


def _readable_members(members: dict[str, int]) -> list[str]:
    visible = [
        name for name in members if "__MACOSX" not in name and not PurePosixPath(name).name.startswith(".")
    ]
    kinds = ([name for name in visible if name.lower().endswith(endings)] for endings in _READABLE)
    return next(filter(None, kinds), [])


@contextmanager
def unpacked(context: ReadContext, members: dict[str, int]) -> Iterator[Path]:
    """The file to read, with those of the same name beside it. No name of the archive is used as a path."""
    choices = _readable_members(members)
    if not choices:
        raise context.refusal("empty-archive", "{file} holds no map and no table. Choose another file.")
    chosen = PurePosixPath(chosen_layer(context, choices))
    parts = [name for name in members if _stem(name) == _stem(str(chosen))]
    size = sum(members[name] for name in parts)
    limits.UNPACKED_MAP_MEGABYTES.require(size / limits.MEGABYTE, context.file)
    with scratch_folder() as folder:
        try:
            with _opened(context.path) as archive:
                for name in parts:
                    with archive.open(name) as source, _place(folder, chosen, name).open("wb") as target:
                        shutil.copyfileobj(source, target)
        except ZIP_FAULTS:
            template = "{file} cannot be unpacked: it is damaged or has a password, or the disk is full."
            raise context.refusal("damaged", template) from None
        yield _place(folder, chosen, str(chosen))


def _opened(path: Path) -> zipfile.ZipFile:
    """Names that are not marked as UTF-8 are that all the same, or in the code page of Windows' own zip."""
    try:
        return zipfile.ZipFile(path, metadata_encoding="utf-8")
    except UnicodeDecodeError:
        return zipfile.ZipFile(path, metadata_encoding="cp850")


def _stem(member: str) -> str:
    """To Windows, MAP.SHP and map.dbf are parts of one shapefile."""
    return member.removesuffix(PurePosixPath(member).suffix).casefold()


def _place(folder: Path, chosen: PurePosixPath, member: str) -> Path:
    name = normalize("NFC", chosen.stem[-80:] + PurePosixPath(member).suffix.lower()[:10])
    safe = "".join(sign if sign.isalnum() or sign in "-. " else "_" for sign in name)
    return folder / (safe if suits_windows(safe) else f"_{safe}")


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
