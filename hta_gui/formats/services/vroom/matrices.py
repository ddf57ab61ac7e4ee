"""The matrices of each profile that a vehicle travels by."""

from typing import Any

import numpy as np

from hta_gui.formats.data import limits
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Matrix, Profile
from hta_gui.formats.files.documents import cell_text
from hta_gui.formats.services.vroom.keys import Item

_UNITS = {"distances": 1000, "durations": 60, "costs": 1}


def profile_of(vehicle: Item) -> str:
    return cell_text(vehicle.get("profile")) or "car"


def read_profiles(
    context: ReadContext, document: Item, indices: dict[str, Any], placed: bool
) -> dict[str, Profile]:
    """`indices` has the row of each stop and depot. The first profile is the dataset's own."""
    given = document.get("matrices") or (
        {"car": {"durations": document["matrix"]}} if "matrix" in document else {}
    )
    names = list(dict.fromkeys(map(profile_of, document["vehicles"]))) or ["car"]
    lacking = [name for name in names if not given.get(name, {}).get("durations")]
    if lacking and not placed:
        template = (
            "{file} has no durations for the profile {names}, and not every place has a location. Add either."
        )
        raise context.refusal("no-profile", template, names=lacking)
    if lacking and (given or names != ["car"]):
        template = "{file} has no durations for the profile {names}. Those vehicles travel as cars do here."
        context.warn("no-profile", template, names=lacking)
    # Those with no matrices share the dataset's own travel, which roads may then replace.
    profiles = {"": Profile()} if lacking else {}
    limits.MATRIX_PLACES.require(len(indices) if len(lacking) < len(names) else 0, context.file)
    return profiles | {name: _profile(given[name], indices, placed) for name in names if name not in lacking}


def _profile(given: Item, indices: dict[str, Any], placed: bool) -> Profile:
    rows = np.array(list(indices.values()), np.uint32)

    def matrix(key: str, unit: float) -> Matrix | None:
        if not given.get(key):
            return None
        values = np.array(given[key], np.float64)[np.ix_(rows, rows)] / unit
        return Matrix(tuple(indices), np.where(np.isnan(values), np.inf, values))

    profile = Profile(**{key: matrix(key, unit) for key, unit in _UNITS.items()})
    if profile.distances or placed:
        return profile
    return profile._replace(distances=profile.costs or matrix("durations", 1))


def without_unmeasured(context: ReadContext, document: Item, vehicle: Item, placed: bool) -> Item:
    """With no distances and no locations, VROOM counts every distance as 0."""
    matrices = document.get("matrices", {}).get(profile_of(vehicle), {})
    costs = vehicle.get("costs") or {}
    if matrices.get("costs") and costs.get("per_hour", 3600) != 3600:
        template = "Vehicle {id} of {file} has both a matrix of costs and its own per_hour. Remove one."
        raise context.refusal("two-costs", template, id=cell_text(vehicle["id"]))
    if placed or matrices.get("distances") or not (costs.get("per_km") or "max_distance" in vehicle):
        return vehicle
    context.warn(
        "no-distances", "{file} has no distances, so max_distance and per_km do not count. Add them."
    )
    return {**vehicle, "max_distance": None, "costs": {**costs, "per_km": None}}
