"""Finds the texts for people in the source.

Qt's own scanner sees only calls of `tr`, and most of ours are messages made below Qt. A string literal is a
text if it is assigned to a variable called `template`, or given to a parameter that `_PARAMETERS` lists.
"""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("solvers", "hta_gui")

_TEMPLATE = "template"
# The place of each such parameter, by function. Those of ours that are called `template` are added.
_PARAMETERS = {
    "Phrase": {"": 0},
    "Limit": {_TEMPLATE: 1},
    "setting": {"label": 1, "help": 2},
    "Method": {"title": 1, "summary": 2},
}
_KEYWORDS = (_TEMPLATE, "help")  # of any function
_FIELD = re.compile(r"\{[^{}|]*\}")


def sources() -> dict[Path, ast.Module]:
    paths = (path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.py")))
    return {path.relative_to(ROOT): ast.parse(path.read_bytes()) for path in paths}


def texts() -> list[str]:
    """Each once, in the order of the files. A template that has no word of its own is left out."""
    found = (str(literal.value) for literal in text_literals(sources()))
    return [text for text in dict.fromkeys(found) if any(map(str.isalpha, _FIELD.sub("", text)))]


def text_literals(trees: dict[Path, ast.Module]) -> Iterator[ast.Constant]:
    parameters = _PARAMETERS | _takers_of_templates(trees)
    for tree in trees.values():
        values = [value for node in ast.walk(tree) for value in _text_values(node, parameters)]
        literals = [literal for value in values for literal in _literals(value)]
        yield from sorted(literals, key=lambda literal: (literal.lineno, literal.col_offset))


def _takers_of_templates(trees: dict[Path, ast.Module]) -> dict[str, dict[str, int]]:
    takers = {}
    for node in (node for tree in trees.values() for node in ast.walk(tree)):
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and _TEMPLATE in (names := _signature(node)):
            takers[node.name] = {_TEMPLATE: names.index(_TEMPLATE)}
    return takers


def _signature(node: ast.FunctionDef | ast.ClassDef) -> list[str]:
    if isinstance(node, ast.FunctionDef):
        return [given.arg for given in (*node.args.posonlyargs, *node.args.args) if given.arg != "self"]
    makers = (part for part in node.body if isinstance(part, ast.FunctionDef) and part.name == "__init__")
    return next(map(_signature, makers), [])


def _text_values(node: ast.AST, parameters: dict[str, dict[str, int]]) -> Iterator[ast.expr]:
    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == _TEMPLATE:
        yield node.value
    elif isinstance(node, ast.Call):
        places = parameters.get(getattr(node.func, "id", "") or getattr(node.func, "attr", ""), {})
        yield from (node.args[place] for place in places.values() if place < len(node.args))
        yield from (given.value for given in node.keywords if given.arg in (*places, *_KEYWORDS))


def _literals(value: ast.expr) -> Iterator[ast.Constant]:
    if isinstance(value, ast.IfExp):
        yield from _literals(value.body)
        yield from _literals(value.orelse)
    elif isinstance(value, ast.Constant) and isinstance(value.value, str):
        yield value
