import pytest

from hta_gui.formats.reading import read
from tests.hta_gui.formats.oversized import OVERSIZED
from tests.hta_gui.formats.samples import opened, refused, written


@pytest.mark.parametrize("case", OVERSIZED)
def test_input_past_a_limit_is_refused(case, tmp_path):
    path, options = OVERSIZED[case](tmp_path)
    assert refused(opened, path, **options).kind == "too-large"


def test_what_is_no_input_is_refused_with_its_cause(tmp_path):
    assert refused(read, tmp_path / "absent.csv").kind == "missing-file"
    assert refused(read, tmp_path).kind == "not-a-file"
    assert refused(read, written(tmp_path / "a.csv", "")).kind == "empty-file"
    assert (
        refused(read, written(tmp_path / "a.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0")).kind
        == "unknown-format"
    )
    assert (
        refused(opened, written(tmp_path / "b.csv", "x,y\n1,1\n"), encoding="klingon").kind == "bad-encoding"
    )
