"""From a VROOM document to a dataset."""

from dataclasses import replace

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import RoutingOptions
from hta_gui.formats.files.documents import cell_text, expecting
from hta_gui.formats.services.common import dataset_of_rows, distinct_ids
from hta_gui.formats.services.vroom.keys import Item, note_unknown_keys
from hta_gui.formats.services.vroom.matrices import profile_of, read_profiles, without_unmeasured
from hta_gui.formats.services.vroom.rows import RowMaker
from hta_gui.formats.services.vroom.steps import step_ids
from solvers.internal import Phrase
from solvers.routing import Route, RoutingPlan


def is_vroom(document: Item) -> bool:
    return "jobs" in document or "shipments" in document


def vroom_dataset(context: ReadContext, document: Item) -> Dataset:
    with expecting(context, Phrase("VROOM's JSON")):
        tasks, fleet = _tasks(context, document), document["vehicles"]
        note_unknown_keys(context, document)
        maker = RowMaker(context, [*tasks, *fleet])
        stops = [maker.stop(task) for task in tasks]
        ends = [
            vehicle.get(end) for vehicle in fleet for end in ("start", "end") if f"{end}_index" in vehicle
        ]
        placed = all("lat" in row for row in stops) and all(ends)
        vehicles = [
            maker.vehicle(without_unmeasured(context, document, vehicle, placed)) for vehicle in fleet
        ]
        others = read_profiles(context, document, maker.indices, placed)
        own = others.pop(next(iter(others)))
        for row, name in zip(vehicles, map(profile_of, fleet), strict=True):
            row["travel_profile"] = name if name in others else ""
        start = _start(context, tasks, fleet)
    dataset = dataset_of_rows(context, stops, vehicles, list(maker.depots.values()), **own._asdict())
    options = RoutingOptions(add_priorities=True, compulsory_breaks=True)
    return replace(dataset, options=options, profiles=others, midnight=maker.midnight, start=start)


def _tasks(context: ReadContext, document: Item) -> list[Item]:
    """Jobs, and each shipment as a pickup followed by its delivery."""
    jobs = document.get("jobs", [])
    tasks = [job if "pickup" in job else {"delivery": job.get("amount"), **job} for job in jobs]
    for shipment in document.get("shipments", []):
        shared = {"skills": shipment.get("skills"), "priority": shipment.get("priority")}
        amount = shipment.get("amount")
        tasks.append({**shipment["pickup"], **shared, "pickup": amount, "delivery": None})
        tasks.append({**shipment["delivery"], **shared, "pickup": None, "delivery": amount, "paired": True})
    limits.STOPS.require(len(tasks), context.file)
    ids = distinct_ids(context, [cell_text(task["id"]) for task in tasks])
    return [
        {**task, "id": ids[at], "after": ids[at - 1] if "paired" in task else ""}
        for at, task in enumerate(tasks)
    ]


def _start(context: ReadContext, tasks: list[Item], fleet: list[Item]) -> RoutingPlan | None:
    after = {task["id"]: task["after"] for task in tasks}
    routes = [Route(cell_text(v["id"]), tuple(step_ids(v["steps"], after))) for v in fleet if v.get("steps")]
    if unknown := [name for route in routes for name in route.stops if name not in after]:
        template = "The steps of {file} name tasks that it does not have: {ids}. Correct them."
        raise context.refusal("unknown-steps", template, ids=unknown)
    return (
        RoutingPlan(tuple(route for route in routes if route.stops)) if any(r.stops for r in routes) else None
    )
