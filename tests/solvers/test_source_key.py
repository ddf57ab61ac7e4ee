import ast
from pathlib import Path

import pytest

from solvers import _source_key
from solvers._source_key import imported_names, source_key

ROOT = Path(__file__).parents[2]


@pytest.fixture
def key_with(tmp_path, monkeypatch):
    """Gives the key of `solvers.inner.caller` in a package of the given files."""

    def forget():
        for cached in (source_key, _source_key._imported_by, _source_key._source):
            cached.cache_clear()

    def key(files):
        for name, text in files.items():
            path = tmp_path / "solvers" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        forget()
        return source_key("solvers.inner.caller")

    monkeypatch.setattr(_source_key, "_ROOT", tmp_path)
    yield key
    forget()


@pytest.mark.parametrize(
    ("head", "callee"),
    [
        ("from solvers.callee import f", "callee.py"),
        ("from solvers.callee import (\n    e,  # (first)\n    f,\n)", "callee.py"),
        ("import solvers.callee", "callee.py"),
        ("import math, solvers.inner.callee as callee", "inner/callee.py"),
        ("from solvers import callee", "callee.py"),
        ("from solvers.inner import callee as other", "inner/callee.py"),
        ("from . import callee", "inner/callee.py"),
        ("from .callee import f", "inner/callee.py"),
        ("from ..callee import f", "callee.py"),
        ("if True:\n    from solvers.callee import f", "callee.py"),
        ("try:\n    pass\nexcept ImportError:\n    from solvers.callee import f", "callee.py"),
        ("from solvers.other import f", "other/__init__.py"),
        ("from solvers.relay import f", "relay/callee.py"),
        ('"""A\nclass of its own."""\nfrom solvers.callee import f', "callee.py"),
    ],
)
def test_each_form_of_import_brings_the_callee_into_the_key(key_with, head, callee):
    caller = f"{head}\n\n\ndef g():\n    return f()\n"
    files = {"inner/caller.py": caller, "relay/__init__.py": "from .callee import f", callee: "f = 1"}
    before = key_with(files)
    assert key_with({"unrelated.py": "f = 3"}) == before
    assert key_with({callee: "f = 2"}) != before


def test_no_module_of_the_solvers_imports_another_after_its_first_definition():
    for path in (ROOT / "solvers").rglob("*.py"):
        source, package = path.read_bytes(), ".".join(path.relative_to(ROOT).parts[:-1])
        seen = set(imported_names(_source_key._head(source), package))
        late = set(imported_names(ast.parse(source), package)) - seen
        assert {name for name in late if name.startswith("solvers")} == set(), path
