"""Small things kept in the user's folder as a convenience. Losing one is never an error."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from hta_gui.formats.files.saving import save_bytes
from solvers import Refusal


def keep(path: Path, data: bytes) -> None:
    with suppress(OSError, Refusal):
        path.parent.mkdir(parents=True, exist_ok=True)
        save_bytes(path, data)


def keep_json(path: Path, value: object) -> None:
    keep(path, json.dumps(value).encode())


def recalled_json(path: Path) -> Any:
    """None if it was never kept, or is damaged."""
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None
