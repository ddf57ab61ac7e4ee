"""The options that the user settled on for a file, kept for the next file with the same headers."""

import hashlib
import json
from pathlib import Path
from typing import Any, NamedTuple

from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.system.folders import user_folder
from hta_gui.project.system.keeping import keep_json, recalled_json

Header = tuple[str, ...]

# How a file is laid out carries over to the next one.
_OF_LAYOUT = ("problem", "columns", "decimal", "encoding", "crs", "times", "hidden_rows", "join", "join_on")
_OF_FLEET = ("vehicles", "depots", "depot", "fleet", "capacity")
# Which part of it was wanted, and its matrices, do not. Whoever gave them is asked again.
_OF_THE_DAY = ("where", "sheet", "instance", "matrix", "durations")
_FILES = ("join", "vehicles", "depots")


class Recalled(NamedTuple):
    layout: dict[str, Any]
    fleet: dict[str, Any]
    is_complete: bool


def remember(header: Header, options: ReadOptions, kind: str) -> None:
    chosen = {name: value for name in (*_OF_LAYOUT, *_OF_FLEET) if (value := getattr(options, name))}
    chosen |= {name: str(chosen[name].resolve()) for name in _FILES if name in chosen}
    asks = any(getattr(options, name) for name in _OF_THE_DAY)
    keep_json(_path(header), chosen | {"problem": kind, "asks": asks})


def recall(header: Header) -> Recalled | None:
    stored = recalled_json(_path(header))
    if not stored or not isinstance(stored, dict):
        return None
    layout, fleet = (
        {name: _option(name, stored[name]) for name in names if name in stored}
        for names in (_OF_LAYOUT, _OF_FLEET)
    )
    return Recalled(layout, fleet, not stored.get("asks", True))


def _option(name: str, value: Any) -> Any:
    return Path(value) if name in _FILES else tuple(value) if isinstance(value, list) else value


def _path(header: Header) -> Path:
    return user_folder() / "imports" / f"{hashlib.sha256(json.dumps(header).encode()).hexdigest()[:16]}.json"
