import errno

import pytest

from hta_gui.formats.files.saving import replacing
from tests.hta_gui.formats.samples import refused, written


@pytest.mark.parametrize(
    ("code", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EACCES, "open in another")]
)
def test_a_failed_save_leaves_the_earlier_file_whole(code, cause, tmp_path):
    def save():
        with replacing(target) as temporary:
            temporary.write_bytes(b"half")
            raise OSError(code, "failed")

    target = written(tmp_path / "plan.csv", "earlier")
    assert cause in str(refused(save))
    assert (list(tmp_path.iterdir()), target.read_bytes()) == ([target], b"earlier")


def test_a_missing_folder_is_named(tmp_path):
    assert "folder does not exist" in str(refused(replacing(tmp_path / "no" / "a.csv").__enter__))
