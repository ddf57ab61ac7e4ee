"""Where the program's own files are."""

import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).parents[2]


def resources() -> Path:
    """Inside the package once installed, and beside it in a checkout."""
    installed = _PACKAGE / "resources"
    return installed if installed.is_dir() else _PACKAGE.parent / "resources"


def user_folder() -> Path:
    """Preferences, autosaves, experiments and the log."""
    return Path(os.environ.get("HTA_HOME") or platformdirs.user_data_dir("hta-planner", False))
