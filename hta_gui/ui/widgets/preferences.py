"""What the window remembers from one start to the next."""

import json
from pathlib import Path

from PySide6.QtCore import QSettings

from hta_gui.project.system.folders import user_folder

_MOST_RECENT = 10


def preferences() -> QSettings:
    return QSettings(str(user_folder() / "preferences.ini"), QSettings.Format.IniFormat)


def recent_files() -> list[Path]:
    return [Path(name) for name in json.loads(str(preferences().value("recent", "[]")))]


def remember_recent(path: Path) -> None:
    names = dict.fromkeys(str(recent) for recent in (path.resolve(), *recent_files()))
    preferences().setValue("recent", json.dumps(list(names)[:_MOST_RECENT]))
