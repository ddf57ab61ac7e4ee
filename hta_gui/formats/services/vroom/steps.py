"""A vehicle's `steps`, which name its tasks by their type and id."""

from collections.abc import Collection, Mapping, Sequence

from hta_gui.formats.files.documents import cell_text
from hta_gui.formats.services.vroom.keys import Item


def task_key(stop_id: str, after: str | None, pickups: Collection[str | None]) -> tuple[str, str]:
    """A stop's type, and its id without the mark that a repeated one was given."""
    kind = "delivery" if after else "pickup" if stop_id in pickups else "job"
    number, mark, copy = stop_id.partition("#")
    return kind, number if mark and number.isdecimal() and copy.isdecimal() else stop_id


def step_ids(steps: Sequence[Item], after: Mapping[str, str | None]) -> list[str]:
    """`after` has the pickup of each stop, if it has one. A task that is no stop keeps its own id."""
    pickups = set(after.values())
    stop_of = {task_key(name, pickup, pickups): name for name, pickup in after.items()}
    tasks = ((step["type"], cell_text(step.get("id", step.get("job")))) for step in steps)
    return [stop_of.get(task, task[1]) for task in tasks if task[0] in ("job", "pickup", "delivery")]
