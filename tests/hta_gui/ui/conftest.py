import pytest
from PySide6.QtCore import QTimer

from hta_gui.project.system import warming
from hta_gui.ui.application import prepare_application
from hta_gui.ui.main_window import MainWindow
from tests.hta_gui.ui.user import User


@pytest.fixture
def new_user(qtbot, monkeypatch):
    """Opens windows. Kernels compile in the worker, so that no test waits for a method that it never runs."""
    monkeypatch.setattr(warming, "is_compiled", lambda *_: True)
    prepare_application()
    users = []

    def open_window():
        users.append(User(qtbot, MainWindow()))
        return users[-1]

    watch = QTimer(interval=20)
    watch.timeout.connect(lambda: [user.answer_question() for user in users])
    watch.start()
    yield open_window
    for window in MainWindow.open_windows():
        window.workspace.close()
        window.close()
    watch.stop()
    assert [question for user in users for question in user.surprises] == []


@pytest.fixture
def user(new_user):
    return new_user()
