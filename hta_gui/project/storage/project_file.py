"""The `.htaplan` file. docs/project-file.md describes its format."""

import dataclasses
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import numpy as np

from hta_gui.formats.data.dataset import Dataset, Plan
from hta_gui.formats.files.saving import replacing
from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Stamp
from hta_gui.project.model.parts import Display, Request, RunInfo, Scenario, Solution, all_cores
from hta_gui.project.storage.archive import Archive
from hta_gui.project.storage.migration import from_format_1
from hta_gui.project.storage.stored_dataset import get_dataset, put_dataset, verify_parts
from hta_gui.project.storage.stored_message import get_message, put_message
from hta_gui.project.storage.trace import parse_trace, trace_text
from hta_gui.project.storage.zip_layout import verify_layout
from solvers import Budget, Message, Refusal
from solvers.clustering import ClusteringPlan
from solvers.districting import DistrictingPlan
from solvers.internal import method_named
from solvers.routing import Reload, Route, RoutingPlan

PROJECT_ENDING = ".htaplan"
FORMAT_VERSION = 2
_MOST_UNPACKED_BYTES = 4 * 2**30
_LONGEST_CAUSE = 200  # a library may quote all that it could not read
_OWN_FOLDERS = (
    "tables/",
    "originals/",
    "distances/",
    "durations/",
    "costs/",
    "profiles/",
    "graph/",
    "shapes/",
    "barriers/",
    "traces/",
)


def write_project(path: Path, content: Content) -> None:
    with replacing(path) as temporary, ZipFile(temporary, "w", ZIP_DEFLATED, compresslevel=1) as zipped:
        archive = Archive(zipped)
        present = _put_scenario(archive, 0, "", content.request, content.solution)
        kept = [
            _put_scenario(archive, number, scenario.name, scenario.request, scenario.solution)
            | {"options": dataclasses.asdict(scenario.options)}
            for number, scenario in enumerate(content.scenarios, 1)
        ]
        head = {
            "format": FORMAT_VERSION,
            "data": put_dataset(archive, content.dataset),
            "display": dataclasses.asdict(content.display),
            "scenarios": [present, *kept],
        }
        archive.put_json("project.json", head | {"members": archive.checksums()})


def read_project(path: Path) -> Content:
    try:
        with path.open("rb") as file:
            return _read(file, path.name)
    except OSError as error:
        template = "{file} cannot be opened: {cause}. Check its name and folder."
        raise Refusal(
            Message("cannot-read", template, file=str(path), cause=error.strerror or error)
        ) from error


def stamp_of(path: Path) -> Stamp:
    """What tells one save from another. A file that was only copied or synchronised keeps it."""
    try:
        with ZipFile(path) as zipped:
            return tuple(sorted((member.filename, member.CRC) for member in zipped.infolist()))
    except FileNotFoundError:
        return None
    except (OSError, BadZipFile, ValueError, NotImplementedError):
        return ()


def has_changed(path: Path, stamp: Stamp) -> bool:
    """Whether saving over the file would lose what someone else has saved."""
    return stamp_of(path) not in (None, stamp)


def _read(file: IO[bytes], name: str) -> Content:
    try:
        with ZipFile(file) as zipped:
            verify_layout(file, zipped)
            if sum(member.file_size for member in zipped.infolist()) > _MOST_UNPACKED_BYTES:
                template = (
                    "{file} unpacks to more than 4 GB, which is beyond this program. Use a smaller project."
                )
                raise Refusal(Message("too-large", template, file=name))
            return _whole_content(Archive(zipped), name)
    except (Refusal, MemoryError):
        raise
    except Exception as error:  # damage surfaces as any error of zipfile, json, NumPy or shapely
        template = "{file} is damaged, or is not a project ({cause}). Open an earlier copy."
        cause = str(error)[:_LONGEST_CAUSE]
        raise Refusal(Message("damaged-project", template, file=name, cause=cause)) from error


def _whole_content(archive: Archive, file: str) -> Content:
    head = archive.get_json("project.json")
    if head["format"] > FORMAT_VERSION:
        template = "{file} was saved by a newer version of HTA Planner. Update the program to open it."
        raise Refusal(Message("newer-project", template, file=file))
    archive.verify(head.get("members", {}))
    try:
        content = _content(archive, head)
    except Refusal as refusal:  # such as an option out of range
        raise ValueError(str(refusal)) from refusal
    if "members" not in head:
        verify_parts(content.dataset)
    if strays := [name for name in archive.unread() if name.startswith(_OWN_FOLDERS)]:
        raise ValueError(f"the part that goes with {strays[0]} is missing")
    return from_format_1(content) if head["format"] == 1 else content


def _content(archive: Archive, head: dict[str, Any]) -> Content:
    dataset = get_dataset(archive, head["data"])
    present, *kept = head["scenarios"]
    request = _request(archive, dataset.kind, present["request"])
    solution = None if present["solution"] is None else _solution(archive, dataset.kind, present["solution"])
    scenarios = tuple(_scenario(archive, dataset, stored) for stored in kept)
    return Content(dataset, request, solution, _display(head["display"]), scenarios)


def _display(stored: dict[str, Any]) -> Display:
    colours = {str(name): str(colour) for name, colour in stored["colours"].items()}
    return Display(str(stored["shade"]), str(stored["outline"]), tuple(map(str, stored["tallies"])), colours)


def _put_scenario(
    archive: Archive, number: int, name: str, request: Request, solution: Solution | None
) -> dict[str, Any]:
    stored = _put_solution(archive, solution, f"traces/{number}.csv")
    return {"name": name, "request": _put_request(archive, request), "solution": stored}


def _scenario(archive: Archive, dataset: Dataset, stored: dict[str, Any]) -> Scenario:
    return Scenario(
        name=str(stored["name"]),
        options=type(dataset.options)(**stored["options"]),
        request=_request(archive, dataset.kind, stored["request"]),
        solution=_solution(archive, dataset.kind, stored["solution"]),
    )


def _put_request(archive: Archive, request: Request) -> dict[str, Any]:
    budget = request.budget
    return {
        "method": request.method,
        "settings": dict(request.settings),
        "seconds": budget.seconds,
        "iterations": budget.iterations,
        "seed": budget.seed,
        "threads": None if budget.threads == all_cores() else budget.threads,
        "start": _put_solution(archive, request.start),
        "locked": sorted(request.locked),
    }


def _request(archive: Archive, kind: str, stored: dict[str, Any]) -> Request:
    method_named(kind, stored["method"]).settings().changed(stored["settings"])
    budget = Budget(stored["seconds"], stored["iterations"], stored["seed"], stored["threads"] or all_cores())
    start = None if stored["start"] is None else _solution(archive, kind, stored["start"])
    return Request(stored["method"], stored["settings"], budget, start, frozenset(map(str, stored["locked"])))


def _put_solution(archive: Archive, solution: Solution | None, trace: str = "") -> dict[str, Any] | None:
    if solution is None:
        return None
    plan = dataclasses.asdict(solution.plan)
    if "assignment" in plan:
        plan["assignment"] = plan["assignment"].tolist()
    run = None
    if trace and (run_info := solution.run_info):
        archive.put(trace, trace_text(run_info.stages))
        run = {name: value for name, value in vars(run_info).items() if name != "stages"}
        run |= {"trace": trace, "notes": list(map(put_message, run_info.notes))}
    stored = {"plan": plan, "ids": solution.ids, "out_of_date": solution.out_of_date, "run": run}
    of_hand = {"painted": sorted(solution.painted), "goes_on": solution.goes_on}
    return stored | {key: value for key, value in of_hand.items() if value}


def _solution(archive: Archive, kind: str, stored: dict[str, Any]) -> Solution:
    run_info = _run_info(archive, stored["run"]) if stored["run"] else None
    ids = tuple(map(str, stored["ids"]))
    plan, painted = (
        _PLAN_READERS[kind](stored["plan"], len(ids)),
        frozenset(map(str, stored.get("painted", ()))),
    )
    return Solution(plan, ids, run_info, bool(stored["out_of_date"]), painted, bool(stored.get("goes_on")))


def _run_info(archive: Archive, stored: dict[str, Any]) -> RunInfo:
    return RunInfo(
        method=str(stored["method"]),
        seed=int(stored["seed"]),
        seconds=float(stored["seconds"]),
        iterations=int(stored["iterations"]),
        stages=parse_trace(archive.get(stored["trace"]).decode()),
        notes=tuple(map(get_message, stored["notes"])),
        figures={name: float(value) for name, value in stored.get("figures", {}).items()},
        settings={name: str(text) for name, text in stored.get("settings", {}).items()},
        threads=int(stored.get("threads", 1)),
    )


def _routes(stored: dict[str, Any], row_count: int) -> RoutingPlan:
    return RoutingPlan(tuple(map(_route, stored["routes"])))


def _route(stored: dict[str, Any]) -> Route:
    reloads = (Reload(str(r["before"]), r["depot"] and str(r["depot"])) for r in stored.get("reloads", ()))
    return Route(str(stored["vehicle"]), tuple(map(str, stored["stops"])), int(stored["day"]), tuple(reloads))


def _clusters(stored: dict[str, Any], row_count: int) -> ClusteringPlan:
    return ClusteringPlan(np.array(stored["assignment"], np.int64).reshape(row_count))


def _districts(stored: dict[str, Any], row_count: int) -> DistrictingPlan:
    assignment = _clusters(stored, row_count).assignment
    if not -1 <= assignment.min() <= assignment.max() < len(stored["names"]):
        raise ValueError("a unit's district has no name")
    return DistrictingPlan(assignment, tuple(map(str, stored["names"])))


_PLAN_READERS: dict[str, Callable[[dict[str, Any], int], Plan]] = {
    "routing": _routes,
    "clustering": _clusters,
    "districting": _districts,
}
