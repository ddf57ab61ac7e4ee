"""The settings of `auto`."""

from dataclasses import dataclass

from solvers._settings import IntRange, Settings, setting
from solvers.hta._tables import RuleTable

_TABLE = RuleTable.parse("""
    start 3/3, loosest 6/6, base current
    improving: 3/3 for 2h
    stagnating 0.0002: 0/0 for 0.5h
    ascending -0.003: 5/4 for 1h
    ascending: 4/3 for 1h
    descending: 3/3 for 1h
""")


@dataclass(frozen=True)
class AutoSettings(Settings):
    control: bool = setting(
        True, "HTA control", "Let HTA push the search away when it stagnates. Off holds the start level."
    )
    rules: RuleTable = setting(
        _TABLE,
        "Rule table",
        "The level that follows each pattern. Lower numbers push harder: the first raises the "
        "temperature, the second the number of stops removed.",
    )
    horizon: IntRange = setting(
        IntRange(10, 30), "Horizon", "The length of a stage, in blocks of 128 iterations.", low=1
    )
    removed: float = setting(
        10.0,
        "Stops removed",
        "How many stops an iteration takes out and puts back, on average.",
        low=1,
        high=100,
    )
    first_temperature: float = setting(
        2.0,
        "First temperature",
        "How much worse a plan may be at the start, in typical legs.",
        low=1e-6,
        high=100,
    )
    last_temperature: float = setting(
        0.04, "Last temperature", "The same at the end of the run.", low=1e-6, high=100
    )
    fleet_share: float = setting(
        0.6,
        "Share for the fleet",
        "The most of the run that is spent on saving vehicles, where they count.",
        high=0.95,
    )
