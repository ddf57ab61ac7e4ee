import pytest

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

    yield open_window
    for user in users:
        user.window.workspace.close()
        user.window.close()


@pytest.fixture
def user(new_user):
    return new_user()
