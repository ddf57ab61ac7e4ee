"""A place for results that could not be written where they were asked for."""

import secrets
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from hta_gui.project.system.folders import user_folder
from solvers import Refusal


def rescue(write: Callable[[Path], None], ending: str) -> Path | None:
    """Writes a new file in the user's folder, or else among the temporary files. None if both fail."""
    name = f"hta-{datetime.now():%Y-%m-%d-%H%M%S}-{secrets.token_hex(2)}{ending}"
    for folder in _folders():
        with suppress(OSError, Refusal):
            folder.mkdir(parents=True, exist_ok=True)
            write(folder / name)
            return folder / name
    return None


def _folders() -> Iterator[Path]:
    yield user_folder() / "rescued"
    with suppress(OSError):  # there is none that can be written
        yield Path(tempfile.gettempdir())
