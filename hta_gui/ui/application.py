"""The entry point of `hta-gui`."""

import ctypes
import gc
import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from hta_gui.languages import starting_language
from hta_gui.project.system.folders import resources
from hta_gui.project.system.log import log_error
from hta_gui.ui.language import speak_in_window
from hta_gui.ui.main_window import MainWindow
from hta_gui.ui.state.compiler import DEFAULT_METHODS
from hta_gui.ui.widgets.look import apply_theme

# Qt calls into Python hundreds of times in a repaint, and waits this long each time that a worker is there.
_THREAD_SWITCH_SECONDS = 0.0002
_WINDOWS_ID = "HTAPlanner.HTAPlanner"


def prepare_application(language: str | None = None) -> QApplication:
    _claim_taskbar_button()
    application = QApplication.instance() or QApplication(sys.argv[:1])
    assert isinstance(application, QApplication)
    application.setApplicationName("HTA Planner")
    application.setWindowIcon(QIcon(str(resources() / "icon.svg")))
    application.setStyle("Fusion")
    speak_in_window(language or starting_language())
    apply_theme()
    application.styleHints().colorSchemeChanged.connect(lambda _: apply_theme())
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)
    gc.freeze()  # what was imported stays, so collections need not look at it
    return application


def open_window(path: Path | None = None) -> MainWindow:
    window = MainWindow()
    window.show()
    if path is not None:
        window.opening.open_file(path)
    else:
        window.opening.offer_recovery()
    window.workspace.compiler.compile_when_idle(DEFAULT_METHODS)
    return window


def main() -> None:
    application = prepare_application()
    sys.excepthook = _show_unexpected
    open_window(Path(sys.argv[1]) if len(sys.argv) > 1 else None)
    sys.exit(application.exec())


def _claim_taskbar_button() -> None:
    """Windows would otherwise show Python's icon. The installer gives its shortcuts the same id."""
    if sys.platform == "win32":
        ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID(_WINDOWS_ID)


def _show_unexpected(_: type[BaseException], error: BaseException, __: TracebackType | None) -> None:
    windows = [
        w for w in (QApplication.activeWindow(), *QApplication.topLevelWidgets()) if isinstance(w, MainWindow)
    ]
    if windows:
        windows[0].notices.report(error)
    else:
        log_error(error)
