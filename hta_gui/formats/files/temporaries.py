"""Temporary files and folders that do not outlast a killed program for long.

Each has a lock file beside it, which its program holds open. The system lets go of that however the program
ends, so a lock that nobody holds marks a leftover.
"""

import os
import re
import secrets
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

if sys.platform != "win32":
    import fcntl

_LOCK_ENDING = ".hta-lock"
_LOCK_NAME = re.compile(r"\..*-[0-9a-f]{8}(\.[^.]*)?" + re.escape(_LOCK_ENDING), re.DOTALL)
_LONGEST_STEM = 40
_IDLE_SECONDS = 600


@contextmanager
def temporary_beside(target: Path) -> Iterator[Path]:
    """A free, hidden name with the target's ending. Whatever has that name is removed afterwards."""
    _remove_leftovers(target)
    path = target.with_name(f"{_prefix(target)}{secrets.token_hex(4)}{target.suffix}")
    lock = path.with_name(path.name + _LOCK_ENDING)
    held = lock.open("xb")
    try:
        if sys.platform != "win32":
            with suppress(OSError):  # some drives have no locks, and nothing is cleared away there
                fcntl.flock(held, fcntl.LOCK_EX)
        yield path
    finally:
        _remove(path)
        held.close()
        if not os.path.lexists(path):  # or else a virus scanner holds it, and a later save tries again
            _remove(lock)


def _prefix(target: Path) -> str:
    return f".{target.stem[:_LONGEST_STEM]}-"


def _remove_leftovers(target: Path) -> None:
    for path in target.parent.glob(".*"):
        with suppress(OSError):
            if _LOCK_NAME.fullmatch(path.name):
                _remove_unless_held(path)
            elif _is_left_by_first_release(path, target):
                path.unlink()


def _remove_unless_held(lock: Path) -> None:
    """Raises OSError if it is held. Windows does so by itself, since it deletes no open file."""
    temporary = lock.with_suffix("")
    if sys.platform == "win32":
        lock.unlink()
        _remove(temporary)
        return
    with lock.open("rb+") as file:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        _remove(temporary)
        lock.unlink()


def _is_left_by_first_release(path: Path, target: Path) -> bool:
    """That took no locks, so age must tell. Eight plain digits may be a date in a user's own file."""
    name = re.escape(_prefix(target)) + r"(?!\d{8})[0-9a-f]{8}" + re.escape(target.suffix)
    return (
        re.fullmatch(name, path.name) is not None
        and not path.with_name(path.name + _LOCK_ENDING).exists()
        and time.time() - path.stat().st_mtime > _IDLE_SECONDS
    )


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            shutil.rmtree(path, ignore_errors=True)
        else:
            path.unlink()
