"""Writing a file so that a crash or a full disk leaves the earlier one whole."""

import errno
import os
import re
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import gettempdir

from hta_gui.formats.files.temporaries import temporary_beside
from solvers import Message, Refusal
from solvers.internal import Phrase

_FULL = Phrase("{file} was not saved: the disk is full. Free some space, or save elsewhere.")
_NO_FOLDER = Phrase("{file} was not saved: its folder does not exist. Create it, or save elsewhere.")
_FORBIDDEN = Phrase(
    "{file} was not saved: it is open in another program, or read-only. Close it, or save elsewhere."
)
_OTHER = Phrase("{file} was not saved: {reason}. Save elsewhere.")
_TEMPLATES = {
    **dict.fromkeys([errno.ENOSPC, errno.EDQUOT, errno.EFBIG], _FULL),
    **dict.fromkeys([errno.ENOENT, errno.ENOTDIR], _NO_FOLDER),
    **dict.fromkeys([errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY], _FORBIDDEN),
}
_NOT_ON_WINDOWS = re.compile(r'[<>:"|?*\0-\x1f]|^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$)', re.IGNORECASE)
# On Windows, a virus scanner or a synchronising program holds a new file for a moment.
_PAUSES_SECONDS = (0.05, 0.2, 0.5)


@contextmanager
def replacing(path: Path | str) -> Iterator[Path]:
    """Yields a path to write, in the same folder and with the same ending. It then becomes `path`."""
    require_writable(path)
    target = Path(os.path.realpath(path))
    with _refusing(path), temporary_beside(target) as temporary:
        yield temporary
        _patiently(lambda: _flush(temporary))
        if target.exists():
            with suppress(OSError):  # some drives keep no permissions
                shutil.copymode(target, temporary)
        _patiently(lambda: temporary.replace(target))


def save_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(data)


def require_writable(path: Path | str) -> None:
    """Refuses what can be known before the work is done, such as a file that Excel holds open."""
    if sys.platform == "win32" and not suits_windows(Path(path).name):
        template = 'Windows does not allow the name {file}. Choose another, without < > : " | ? or *.'
        raise Refusal(Message("not-saved", template, file=Path(path).name))
    with _refusing(path):
        target = Path(os.path.realpath(path))
        if target.is_file():
            _patiently(lambda: target.open("rb+").close())
        elif target.exists():
            template = "{file} is a folder or a device. Give the name of a file."
            raise Refusal(Message("not-saved", template, file=str(path)))
        # Tried here, because libraries report a bad folder in errors of their own.
        with temporary_beside(target) as trial:
            trial.touch()
            trial.write_bytes(b"\0")  # a full disk still takes an empty file
            _patiently(trial.unlink)


def ignores_case(folder: Path) -> bool:
    """As the drives of Windows and macOS do, and memory sticks anywhere."""
    with _refusing(folder), temporary_beside(folder / "trial") as trial:
        trial.touch()
        return trial.with_name(trial.name.upper()).exists()


def suits_windows(name: str) -> bool:
    """There `aux.csv` is a device, and `a:b.csv` a hidden part of the file `a`."""
    return _NOT_ON_WINDOWS.search(name) is None


@contextmanager
def scratch_folder() -> Iterator[Path]:
    with temporary_beside(Path(gettempdir(), "hta")) as folder:
        folder.mkdir(0o700)
        yield folder


def _flush(path: Path) -> None:
    with path.open("rb+") as file:
        os.fsync(file.fileno())


def _patiently(step: Callable[[], object]) -> None:
    for pause in _PAUSES_SECONDS:
        with suppress(PermissionError):
            step()
            return
        time.sleep(pause)
    step()


@contextmanager
def _refusing(path: Path | str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        template, reason = _TEMPLATES.get(error.errno or 0, _OTHER), error.strerror or str(error)
        raise Refusal(Message("not-saved", template, file=str(path), reason=reason)) from error
