"""A place for results that could not be written where they were asked for."""

import secrets
import tempfile
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from hta_gui.project.system.folders import user_folder
from solvers import Refusal


def rescue(write: Callable[[Path], None], ending: str) -> Path | None:
    """Writes a new file in the user's folder, or else among the temporary files. None if both fail."""
    name = f"hta-{datetime.now():%Y-%m-%d-%H%M%S}-{secrets.token_hex(2)}{ending}"
    for folder in (lambda: user_folder() / "rescued", lambda: Path(tempfile.gettempdir())):
        with suppress(OSError, Refusal):
            path = folder() / name
            path.parent.mkdir(parents=True, exist_ok=True)
            write(path)
            return path
    return None
