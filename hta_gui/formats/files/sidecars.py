"""Maps that are several files. Any one of them stands for the whole."""

import re
from contextlib import suppress
from pathlib import Path

from hta_gui.formats.files.endings import (
    GEODATABASE_ENDING,
    GEODATABASE_TABLE,
    MAPINFO_PARTS,
    SIDECAR_ENDINGS,
)
from hta_gui.formats.files.text import first_bytes

# Text with tabs is also called .tab.
_MAPINFO_START = re.compile(rb"\W*(?<=!)table\s|\W*version\s+\d+\s", re.IGNORECASE)
_GEODATABASE_FILE = re.compile(r"a[0-9a-f]{8}\..+|gdb|timestamps", re.IGNORECASE)


def sibling(path: Path, ending: str) -> Path | None:
    return next(filter(Path.is_file, (path.with_suffix(ending), path.with_suffix(ending.upper()))), None)


def geodatabase_of(path: Path) -> Path | None:
    """The folder of the file geodatabase that the path is, or is a file of."""
    with suppress(OSError):  # the reader that comes next says what is wrong with the path
        is_part = _GEODATABASE_FILE.fullmatch(path.name) and path.is_file()
        folder = path.absolute().parent if is_part else path
        is_named = folder.suffix.lower() == GEODATABASE_ENDING
        if folder.is_dir() and (is_named or any(folder.glob(f"*{GEODATABASE_TABLE}"))):
            return folder
    return None


def mapinfo_file(path: Path) -> Path | None:
    """The .tab or .mif that the path is, or belongs to."""
    ending = path.suffix.lower()
    if ending in MAPINFO_PARTS:
        mains = [path]
    elif ending in SIDECAR_ENDINGS and not sibling(path, ".shp"):
        mains = [main for name in MAPINFO_PARTS if (main := sibling(path, name))]
    else:
        return None
    return next((main for main in mains if _MAPINFO_START.match(first_bytes(main, 100))), None)
