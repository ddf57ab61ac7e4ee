import os
import subprocess
import sys

from hta_gui.formats.files import saving
from hta_gui.formats.files.saving import ignores_case, replacing, save_bytes, scratch_folder

DYING = """
import os, sys
from hta_gui.formats.files import saving
saving.gettempdir = lambda: sys.argv[1]
with saving.replacing(sys.argv[1] + "/old.csv") as temporary, saving.scratch_folder() as folder:
    temporary.write_text("half")
    (folder / "part").write_text("half")
    os._exit(9)
"""


def test_what_a_killed_save_left_goes_at_the_next(tmp_path):
    assert subprocess.run([sys.executable, "-c", DYING, tmp_path]).returncode == 9
    assert len(list(tmp_path.iterdir())) == 4
    save_bytes(tmp_path / "new.csv", b"whole")
    assert list(tmp_path.iterdir()) == [tmp_path / "new.csv"]


def test_a_running_save_is_left_alone(tmp_path, monkeypatch):
    monkeypatch.setattr(saving, "gettempdir", lambda: tmp_path)
    with replacing(target := tmp_path / "plan.csv") as temporary, scratch_folder() as folder:
        temporary.write_bytes(b"slow")
        os.utime(temporary, (0, 0))
        save_bytes(target, b"quick")
        assert folder.is_dir()
    assert (list(tmp_path.iterdir()), target.read_bytes()) == ([target], b"slow")


def test_without_a_lock_only_an_old_file_of_our_own_naming_goes(tmp_path):
    kept = {
        ".plan-20240131.csv",
        ".plan-backup.csv",
        "plan-0a1b2c3d.csv",
        ".other-0a1b2c3d.csv",
        ".a.hta-lock",
    }
    for name in (*kept, ".plan-0a1b2c3d.csv"):
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (0, 0))
    (tmp_path / ".plan-ffff0000.csv").touch()
    save_bytes(tmp_path / "plan.csv", b"")
    assert {path.name for path in tmp_path.iterdir()} == {*kept, ".plan-ffff0000.csv", "plan.csv"}


def test_a_drive_is_asked_whether_it_ignores_case(tmp_path):
    (tmp_path / "a").touch()
    assert ignores_case(tmp_path) == (tmp_path / "A").exists()
