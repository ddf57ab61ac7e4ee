"""Lays out Python and the C++ runtime, with every library beside python.exe as python.org has it."""

import shutil
import sys
from collections.abc import Iterable
from pathlib import Path, PurePosixPath
from zipfile import ZipFile, is_zipfile

from windows import parts
from windows.pruning import is_shipped_with_python

# With this file, and no `import site` in it, Python ignores any other Python's settings and packages.
_SEARCH_PATH_FILE = "python312._pth"
_SEARCH_PATH = "python312.zip\n.\nLib\nLib\\site-packages\n"
_CPP_LIBRARIES = ("concrt140", "msvcp140", "vcomp140", "vcruntime140")


def library_pins(embeddable: Path | None) -> list[str]:
    """conda-forge's libraries that are shipped beside Python."""
    return [*parts.CPP_RUNTIME, *(() if embeddable else parts.PYTHON_LIBRARIES)]


def lay_out(folder: Path, embeddable: Path | None) -> None:
    if embeddable:
        _add_embeddable(folder, embeddable)
    else:
        _add_python_of_conda_forge(folder)
    (folder / _SEARCH_PATH_FILE).write_text(_SEARCH_PATH, encoding="ascii")
    for library in _libraries(parts.CPP_RUNTIME):
        if library.name.startswith(_CPP_LIBRARIES):
            shutil.copy(library, folder)


def _add_embeddable(folder: Path, embeddable: Path) -> None:
    if is_zipfile(embeddable):
        with ZipFile(embeddable) as archive:
            for member in archive.infolist():
                if not member.is_dir():  # a copy that was zipped again is inside a folder
                    (folder / PurePosixPath(member.filename).name).write_bytes(archive.read(member))
    if not (folder / _SEARCH_PATH_FILE).exists():
        sys.exit(f"{embeddable} is not an embeddable Python 3.12. docs/windows-build.md names the file.")


def _add_python_of_conda_forge(folder: Path) -> None:
    package = parts.unpacked(parts.PYTHON)
    for file in filter(Path.is_file, package.rglob("*")):
        member = file.relative_to(package).as_posix()
        if is_shipped_with_python(member):
            target = folder / member.removeprefix("DLLs/")
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(file, target)
    shutil.copy(package / "LICENSE_PYTHON.txt", folder / "LICENSE.txt")
    for library in _libraries(parts.PYTHON_LIBRARIES):
        shutil.copy(library, folder)


def _libraries(packages: Iterable[str]) -> list[Path]:
    return [library for pin in packages for library in parts.unpacked(pin).glob("Library/bin/*.dll")]
