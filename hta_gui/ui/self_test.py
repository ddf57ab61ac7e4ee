"""The real window solves one example of each problem."""

import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer, qInstallMessageHandler

from hta_gui.exports.picture_file import use_offscreen_without_display, write_png
from hta_gui.project.system.examples import first_example
from hta_gui.ui.application import prepare_application
from hta_gui.ui.main_window import MainWindow
from hta_gui.ui.state.solving import State
from hta_gui.words import language, say, tr

_SOLVE_SECONDS = "2"
_PATIENCE_SECONDS = 900  # a slow computer may have everything to compile


def solve_examples(folder: Path | None, tell: Callable[[str], None]) -> bool:
    """Whether all went well. The user's preferences and recent files are left alone."""
    use_offscreen_without_display()
    qInstallMessageHandler(_print_unless_offscreen_chatter)
    errors: list[BaseException] = []
    with _apart_from_user(errors):
        prepare_application(language())
        window = MainWindow()
        window.resize(1366, 768)
        window.show()
        window.workspace.failed.connect(errors.append)
        passed = True
        for kind in ("districting", "routing", "clustering"):
            errors.clear()
            trouble = _solve_example(window, kind, errors)
            tell(f"{kind}: FAILED: {trouble}" if trouble else f"{kind}: ok, {window.status.line.text()}")
            passed &= trouble is None
            if folder is not None:
                write_png(folder / f"{kind}.png", window.grab().toImage())
            window.workspace.close()
        window.close()
    return passed


@contextmanager
def _apart_from_user(errors: list[BaseException]) -> Iterator[None]:
    """With a folder of preferences of its own, and with unexpected errors added to `errors`."""
    own_home, own_hook = os.environ.get("HTA_HOME", ""), sys.excepthook
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["HTA_HOME"], sys.excepthook = home, lambda _, error, __: errors.append(error)
        try:
            yield
        finally:
            os.environ["HTA_HOME"], sys.excepthook = own_home, own_hook


def _print_unless_offscreen_chatter(_: object, __: object, text: str) -> None:
    if not text.startswith("This plugin does not support"):
        print(text, file=sys.stderr)


def _solve_example(window: MainWindow, kind: str, errors: list[BaseException]) -> str | None:
    """What went wrong, if anything did."""
    workspace = window.workspace
    window.opening.open_example(first_example(kind))
    _wait(lambda: bool(errors or workspace.document))
    if workspace.document:
        window.solve_panel.time.edited.emit("seconds", _SOLVE_SECONDS)
        window.commands.solve.trigger()
        _wait(lambda: window.solving.state is State.IDLE)
    if errors:
        return repr(errors[0])
    if workspace.document is None or workspace.content.summary is None:
        return tr("no plan came")
    if workspace.content.summary.faults:
        return say(workspace.content.summary.faults[0])
    return None if len(window.solving.history.curve) else tr("the search was not shown")


def _wait(is_done: Callable[[], bool]) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not is_done() and time.monotonic() < deadline:
        loop = QEventLoop()
        QTimer.singleShot(50, loop.quit)
        loop.exec()
