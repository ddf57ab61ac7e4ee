"""The planner says what job it is, and the options follow."""

import math

import numpy as np

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import DistrictingOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.district_rows import SIZE_COLUMNS, uses_table
from hta_gui.formats.districting.problem import read_units
from hta_gui.project.districting.naming import named_after_rows
from hta_gui.project.districting.painting import canvas
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import with_suggested_counts, without_unfit_start

_SIZE_OPTIONS = ("districts", "target_size", "max_size", "min_size")
_SPARE_ROOM = 1.05  # of a suggested largest size
# The options that each job asks for. The others are under More options, unless the job has no use for them.
EVERYDAY_OPTIONS = {
    "equal": ("districts", "tolerance"),
    "about": ("target_size", "tolerance"),
    "largest": ("max_size", "min_size"),
    "sizes": ("tolerance",),
    "centres": ("tolerance",),
}
_USELESS_OPTIONS = {
    "equal": ("target_size",),
    "about": ("districts",),
    "largest": ("target_size",),
    "sizes": ("districts", "target_size"),
    "centres": ("districts", "target_size"),
}


def options_of(dataset: Dataset) -> DistrictingOptions:
    assert isinstance(dataset.options, DistrictingOptions)
    return dataset.options


def useless_options(dataset: Dataset) -> list[str]:
    """A size that is set is never among them, since it may be what clashes."""
    options = options_of(dataset)
    unset = [name for name in _USELESS_OPTIONS[options.job] if getattr(options, name) is None]
    return unset if has_use_for_tolerance(dataset) else [*unset, "tolerance"]


def has_use_for_tolerance(dataset: Dataset) -> bool:
    """Limits take its place, except for a district with seats or a target."""
    options = options_of(dataset)
    has_limits = options.min_size is not None or options.max_size is not None
    if not uses_table(dataset) or not len(table := dataset.tables["districts"]):
        return not has_limits
    rows = zip(*([cell.strip() for cell in table.column(name)] for name in SIZE_COLUMNS), strict=True)
    return any(seats or target or not (has_limits or least or most) for seats, target, least, most in rows)


def with_job(content: Content, job: str, keeps_plan: bool = False) -> Content:
    """Its options begin with values that give about as many districts as before.

    Centres begin with no rows, unless the user has worked on the plan or it `keeps_plan`.
    """
    before, count = options_of(content.dataset), _count(content)
    if job == before.job:
        return content
    mean = math.fsum(read_units(content.dataset, [])[1]) / count or 1.0
    sizes: dict[str, dict[str, object]] = {
        "equal": {"districts": count},
        "about": {"target_size": float(f"{mean:.3g}")},
        "largest": {"max_size": float(f"{_SPARE_ROOM * mean:.2g}")},
    }
    changed = content.with_options({"job": job, **dict.fromkeys(_SIZE_OPTIONS), **sizes.get(job, {})})
    if before.job == "centres" and before.objective == "distance":
        changed = changed.with_options({"objective": "cut-edges"})
    if job == "centres":
        changed = with_short_distances(changed)
    if not options_of(changed.dataset).uses_table:
        return without_unfit_start(changed)
    if not len(content.dataset.tables.get("districts", ())):
        keeps_plan = content.solution is not None and (keeps_plan or content.solution.has_hand_work)
        changed = changed.with_table("districts", _first_table(content, job, count, keeps_plan))
    return without_unfit_start(named_after_rows(changed))


def with_short_distances(content: Content) -> Content:
    """Whoever gives centres wants people near them, unless they have chosen another aim."""
    assert content.dataset.graph is not None
    is_open = (
        options_of(content.dataset).objective == "cut-edges" and content.dataset.graph.centres is not None
    )
    return content.with_options({"objective": "distance"}) if is_open else content


def _count(content: Content) -> int:
    if content.fault:
        plain = content.with_options({"job": "equal", "target_size": None, "max_size": None})
        return options_of(with_suggested_counts(plain).dataset).districts or 1
    problem = content.districting
    return (problem.fewest_districts and len(_drawn(content))) or problem.districts


def _drawn(content: Content) -> list[str]:
    plan = content.districting_plan
    return [plan.names[number] for number in np.unique(plan.assignment[plan.assignment >= 0])]


def _first_table(content: Content, job: str, count: int, keeps_plan: bool) -> Table:
    names = () if content.fault else canvas(content).names[: max(count, len(_drawn(content)))]
    if job == "centres":
        table = Table({"name": names if keeps_plan else ()})
        axes = ("x", "y") if content.dataset.crs is None else ("lat", "lon")
        columns = ("max", *axes) if content.dataset.shapes is not None else ("max", "unit")
        return Table({**table.columns, **dict.fromkeys(columns, ("",) * len(table))})
    names = names or tuple(map(str, range(1, count + 1)))
    return Table({"name": names, "seats": ("1",) * len(names), "target": ("",) * len(names)})
