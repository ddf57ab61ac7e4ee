import pytest

from tests.hta_gui.project.storage.test_project_file import FORMAT_1
from tests.samples import write_triangles


@pytest.mark.parametrize("is_autosave", [False, True])
def test_a_damaged_project_is_refused_and_the_document_stays(user, home, tmp_path, is_autosave):
    user.open(write_triangles(tmp_path))
    before, _, after = (FORMAT_1 / "districting.htaplan").read_bytes().rpartition(b"shapes/ends")
    (home / "autosave").mkdir(exist_ok=True)
    (path := home / "autosave" / "work.htaplan").write_bytes(before + b"shapes/endr" + after)
    with user.qtbot.waitSignal(user.window.workspace.failed, timeout=60_000):
        if is_autosave:
            user.window.opening.offer_recovery()
            user.click(user.window.notices.buttons[0])
        else:
            user.drop(path)
    assert "work.htaplan is damaged" in user.notice
    assert (user.content.dataset.kind, path.exists()) == ("routing", True)
