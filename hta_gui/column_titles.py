"""What standard columns are called on the screen and in workbooks. In English that is their name."""

from solvers import Message
from solvers.internal import Phrase

# In every language, a column's title is one of the names by which a file's column gets that role.
_INPUT_COLUMNS = (
    *(Phrase("name"), Phrase("address"), Phrase("position"), Phrase("type"), Phrase("is_depot")),
    *(Phrase("demand"), Phrase("pickup"), Phrase("weight"), Phrase("service"), Phrase("priority")),
    *(Phrase("open"), Phrase("close"), Phrase("window"), Phrase("visits"), Phrase("days")),
    *(Phrase("skills"), Phrase("after"), Phrase("vehicle"), Phrase("population")),
    *(Phrase("date"), Phrase("available")),
    *(Phrase("seats"), Phrase("target"), Phrase("min"), Phrase("max"), Phrase("unit")),
    *(Phrase("count"), Phrase("capacity"), Phrase("start"), Phrase("end"), Phrase("speed")),
    *(Phrase("shift_start"), Phrase("shift_end"), Phrase("max_duration"), Phrase("max_distance")),
    *(Phrase("fixed_cost"), Phrase("cost_per_km"), Phrase("cost_per_hour")),
    *(Phrase("break_minutes"), Phrase("break_from"), Phrase("break_to")),
    *(Phrase("late_minutes"), Phrase("ready"), Phrase("max_ride"), Phrase("setup"), Phrase("prize")),
    *(Phrase("depot"), Phrase("route_position"), Phrase("min_gap")),
    *(Phrase("service_per_type"), Phrase("setup_per_type"), Phrase("service_type"), Phrase("travel_profile")),
    *(
        Phrase("trips"),
        Phrase("reload_at"),
        Phrase("max_stops"),
        Phrase("max_driving"),
        Phrase("speed_factor"),
    ),
    *(Phrase("break_after"), Phrase("break_max_load")),
    *(Phrase("cost_per_driving_hour"), Phrase("cost_per_service_hour")),
)
_WORKBOOK_COLUMNS = (
    *(Phrase("day"), Phrase("order"), Phrase("stops"), Phrase("from"), Phrase("to"), Phrase("reason")),
    *(Phrase("departure"), Phrase("arrival"), Phrase("break"), Phrase("finish"), Phrase("duration")),
    *(Phrase("distance"), Phrase("load"), Phrase("aboard"), Phrase("cost"), Phrase("broken_rules")),
    *(Phrase("phone"), Phrase("notes"), Phrase("cluster"), Phrase("median"), Phrase("is_median")),
    *(Phrase("points"), Phrase("district"), Phrase("units"), Phrase("deviation"), Phrase("hull")),
    *(Phrase("winner"), Phrase("figure"), Phrase("setting"), Phrase("value")),
    *(Phrase("trip"), Phrase("loaded_at"), Phrase("late"), Phrase("ride")),
    *(Phrase("ideal"), Phrase("area")),
)
_COLUMNS = {str(title): title for title in (*_INPUT_COLUMNS, *_WORKBOOK_COLUMNS)}
_WITH_UNITS = ("demand", "pickup", "capacity", "load", "aboard")


def column_title(name: str) -> Message:
    """Only for a standard column, such as `open` or `demand_kg`. A user's own keeps its name."""
    load, mark, unit = name.partition("_")
    base, rest = (load, mark + unit) if load in _WITH_UNITS else (name, "")
    if (stem := name.rstrip("0123456789").removesuffix("_")) in _COLUMNS:
        base, rest = stem, name.removeprefix(stem)
    return Message("column", "{base}{unit}", base=_COLUMNS.get(base, base), unit=rest)
