"""What the program offers to other programs, as facts about each subject.

`python -m tests.releases.offer COMMIT` records them for a release. A later release may only add facts.
"""

import ast
import contextlib
import dataclasses
import enum
import importlib
import inspect
import io
import json
import sys
import tomllib
from collections import defaultdict
from pathlib import Path

import click

import solvers
from hta_gui.cli.main import hta, main
from hta_gui.formats.data.columns import STANDARD_COLUMNS
from hta_gui.project.storage.project_file import read_project

FOLDER = Path(__file__).parent
ROOT = FOLDER.parents[1]
PACKAGES = ("solvers", "solvers.hta", "solvers.routing", "solvers.districting", "solvers.clustering")
KINDS = ("routing", "districting", "clustering")
KEYED_BY_DATA = ("assignment", "columns")


def offer(release):
    """The release's own projects are the inputs."""
    projects = [FOLDER / release / f"{kind}.htaplan" for kind in KINDS]
    facts = defaultdict(set)
    for source in (python_names(projects), commands(), json_keys(projects), columns(), message_kinds()):
        for subject, found in source:
            facts[subject] |= set(found)
    return facts


def run(*arguments):
    """What `hta` prints, and what it says beside that."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), contextlib.suppress(SystemExit):
        main([str(argument) for argument in arguments])
    return out.getvalue(), err.getvalue()


def printed_json(*arguments):
    return json.loads(run(*arguments, "--json")[0])


def python_names(projects):
    for package in map(importlib.import_module, PACKAGES):
        yield package.__name__, package.__all__
        for name in package.__all__:
            yield from described(name, getattr(package, name))
    for content in map(read_project, projects):
        yield from reports(solvers.check(content.problem, content.plan))
    yield "Run members", public(dir(solvers.start(content.problem)))
    yield "Message members", public(dir(solvers.Message("kind", "")))
    yield "Refusal members", public(vars(solvers.Refusal(None)))


def described(name, thing):
    if inspect.isclass(thing) and issubclass(thing, enum.Enum):
        yield f"{name} members", (f"{member.name}={member.value}" for member in thing)
        return
    yield f"{name}()", signature(thing)
    if inspect.isclass(thing):
        yield from members(name, thing)


def members(name, kind):
    ours = [vars(base) for base in kind.__mro__ if base.__module__.startswith("solvers")]
    names = public(
        member for namespace in ours for member in [*namespace, *namespace.get("__annotations__", ())]
    )
    yield f"{name} members", names
    for member in names:
        if inspect.isroutine(method := getattr(kind, member, None)) and callable(method):
            yield f"{name}.{member}()", signature(method)


def signature(function):
    """A parameter keeps its place, its keyword and its default, and no required one is added."""
    required = []
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            yield parameter.kind.name
            continue
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{place}:{parameter.name}"
        if parameter.default is parameter.empty:
            required.append(parameter.name)
        if parameter.kind is not parameter.POSITIONAL_ONLY:
            yield parameter.name + ("" if parameter.default is parameter.empty else f"={parameter.default!r}")
    yield f"requires({','.join(required)})"


def reports(report):
    """Reports are not made by callers, so only their members count."""
    if dataclasses.is_dataclass(report):
        if type(report).__name__.endswith(("Report", "Schedule")):
            yield from members(type(report).__name__, type(report))
            for value in vars(report).values():
                yield from reports(value)
    elif isinstance(report, tuple) and report:
        yield from reports(report[0])


def public(names):
    return {name for name in names if not name.startswith("_")}


def commands():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    yield "programs", [*project["scripts"], *project["gui-scripts"]]
    yield "python -m", (f"hta_gui.{path.parent.name}" for path in ROOT.glob("hta_gui/*/__main__.py"))
    yield "hta", hta.commands
    for command in (hta, *hta.commands.values()):
        yield (
            f"hta {command.name} takes",
            (fact for item in enumerate(command.params) for fact in flags(*item)),
        )
    for kind, methods in printed_json("methods").items():
        for method in methods:
            yield f"{kind} methods", [method["name"]]
            yield f"{kind} {method['name']} settings", (setting["name"] for setting in method["settings"])


def flags(place, parameter):
    if isinstance(parameter, click.Argument):
        yield f"{place}:argument" + "?" * (not parameter.required) + "..." * (parameter.nargs == -1)
        return
    for flag in parameter.opts:
        yield flag + "=" * (not parameter.is_flag) + "..." * parameter.multiple
        yield from (f"{flag}={choice}" for choice in getattr(parameter.type, "choices", ()))


def json_keys(projects):
    yield "methods --json", keys_of(printed_json("methods"))
    yield "bench --json", keys_of(printed_json("bench", projects[-1], "--iterations", 5))
    for project in projects:
        yield f"{project.stem} inspect --json", keys_of(printed_json("inspect", project))
        yield f"{project.stem} check --json", keys_of(printed_json("check", project))
        yield f"{project.stem} solve --json", keys_of(printed_json("solve", project, "--iterations", 5))
        endings = run("check", project, "--out", "plan.unknown")[1].partition("one of")[2]
        yield f"{project.stem} --out", (ending.rstrip(".,") for ending in endings.split())
        yield f"{project.stem} options", read_project(project).dataset.options.texts()


def keys_of(value, path=""):
    if isinstance(value, dict):
        for key, item in value.items():
            yield path + key
            if key not in KEYED_BY_DATA:
                yield from keys_of(item, f"{path}{key}.")
    elif isinstance(value, list):
        for item in value:
            yield from keys_of(item, path)


def columns():
    for table, standard in STANDARD_COLUMNS.items():
        yield f"{table} columns", (column.name for column in standard)


def message_kinds():
    """Those that the solvers give to their callers."""
    for path in (ROOT / "solvers").rglob("*.py"):
        calls = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call))
        kinds = (call.args[0] for call in calls if ast.unparse(call.func) == "Message")
        yield "message kinds", (kind.value for kind in kinds if isinstance(kind, ast.Constant))


if __name__ == "__main__":
    lines = (f"{json.dumps(key)}: {json.dumps(sorted(facts))}" for key, facts in offer(sys.argv[1]).items())
    (FOLDER / sys.argv[1] / "offer.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
