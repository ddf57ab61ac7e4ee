"""The log of unexpected errors."""

import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from hta_gui.project.system.folders import user_folder


def log_path() -> Path:
    return user_folder() / "errors.log"


def log_error(error: BaseException) -> str:
    """Add an error to the log, and return its details."""
    details = "".join(traceback.format_exception(error))
    with suppress(OSError):  # a log that cannot be written must not hide the error itself
        log_path().parent.mkdir(parents=True, exist_ok=True)
        with log_path().open("a", encoding="utf-8", errors="replace") as log:
            log.write(f"{datetime.now():%Y-%m-%d %H:%M:%S}\n{details}\n")
    return details
