import subprocess
import sys

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QApplication, QWidget

from hta_gui.project.system import warming
from hta_gui.ui.main_window import MainWindow
from hta_gui.ui.state.compiler import DEFAULT_METHODS


def test_only_the_main_window_appears_at_the_start(new_user):
    shown = []

    class Watch(QObject):
        def eventFilter(self, watched, event):  # noqa: N802
            if event.type() == QEvent.Type.Show and isinstance(watched, QWidget) and watched.isWindow():
                shown.append(type(watched))
            return False

    QApplication.instance().installEventFilter(watch := Watch())
    new_user()
    QApplication.instance().removeEventFilter(watch)
    assert shown == [MainWindow]


def test_the_status_bar_shows_how_much_is_compiled(user, monkeypatch, tmp_path):
    """Each child tells of half its work, and ends when a file appears."""
    child = "import os, sys, time; print(0.5, flush=True)\n"
    child += "while not os.path.exists(sys.argv[1]): time.sleep(0.01)"
    monkeypatch.setattr(warming, "is_compiled", lambda *_: False)
    monkeypatch.setattr(
        warming, "compile_command", lambda kind, _: [sys.executable, "-c", child, str(tmp_path / kind)]
    )
    monkeypatch.setattr("hta_gui.ui.state.compiler.all_cores", lambda: 2)
    compiler, status = user.window.workspace.compiler, user.window.status
    compiler.compile_when_idle(DEFAULT_METHODS)
    for per_mille, (kind, _) in zip((167, 500, 833), DEFAULT_METHODS, strict=True):
        user.wait(lambda wanted=per_mille: status.bar.value() == wanted)
        (tmp_path / kind).touch()
    user.wait(lambda: not compiler.busy)
    assert not status.bar.isVisible()


def test_a_child_tells_of_its_progress_and_leaves_its_mark(monkeypatch, tmp_path):
    monkeypatch.setenv("HTA_CACHE_DIR", str(tmp_path))
    printed = subprocess.check_output(warming.compile_command("routing", "insertion"), text=True)
    shares = list(map(float, printed.split()))
    assert shares == sorted(shares)
    assert shares[0] == 0 < shares[-1] <= 1
    assert warming.is_compiled("routing", "insertion")
