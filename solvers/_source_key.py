"""A name for a module's kernels that changes with any source that they may call."""

import ast
import hashlib
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

_ROOT = Path(__file__).parents[1]
_FIRST_DEFINITION = re.compile(rb"^(@|def |async def |class )", re.MULTILINE)


@cache
def source_key(module: str) -> str:
    """A hash of a module and all that it imports, since numba misses a callee changed in another file."""
    packages = {"solvers", module.partition(".")[0]}
    reached, unread = {module}, [module]
    while unread:
        imported = _imported_by(unread.pop()) - reached
        fresh = {name for name in imported if name.partition(".")[0] in packages and _source(name)}
        reached |= fresh
        unread += fresh
    return hashlib.sha256(b"".join(_source(name) for name in sorted(reached))).hexdigest()[:12]


def imported_names(tree: ast.AST, package: str) -> Iterator[str]:
    """Every dotted name that the imports of a module of `package` may load. Not all are modules."""
    if isinstance(tree, ast.Import):
        for parts in (alias.name.split(".") for alias in tree.names):
            yield from (".".join(parts[: depth + 1]) for depth in range(len(parts)))
    elif isinstance(tree, ast.ImportFrom):
        base = package.rsplit(".", tree.level - 1)[0] if tree.level else ""
        origin = ".".join(filter(None, (base, tree.module)))
        yield from (origin, *(f"{origin}.{alias.name}" for alias in tree.names))
    elif not isinstance(tree, ast.expr):
        for child in ast.iter_child_nodes(tree):
            yield from imported_names(child, package)


@cache
def _imported_by(module: str) -> frozenset[str]:
    package = module if _path(module).name == "__init__.py" else module.rpartition(".")[0]
    return frozenset(imported_names(_head(_source(module)), package))


def _head(source: bytes) -> ast.Module:
    """Up to the first definition, since parsing whole files slows the start. A test forbids later imports."""
    definition = _FIRST_DEFINITION.search(source)
    try:
        return ast.parse(source[: definition.start()] if definition else source)
    except SyntaxError:  # that line was inside a string
        return ast.parse(source)


@cache
def _source(module: str) -> bytes:
    path = _path(module)
    return path.read_bytes() if path.is_file() else b""


def _path(module: str) -> Path:
    path = _ROOT.joinpath(*module.split("."))
    return path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
