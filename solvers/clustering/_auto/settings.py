"""The parameters of `auto`."""

from dataclasses import dataclass

from solvers._settings import IntRange, Settings, setting
from solvers.hta._tables import RuleTable

# The first number of a level sets the temperature and the second the size of a ruin.
_TABLE = RuleTable.parse("""
    start 2/2, loosest 4/4, base current
    improving: 2/2 for 1h
    stagnating 0.0005: 0/0 for 1h
    ascending -0.005: 4/2 for 1h
    ascending: 3/2 for 1h
    descending: 2/2 for 1h
""")


@dataclass(frozen=True)
class AutoSettings(Settings):
    control: bool = setting(True, "HTA control", "Let the shape of the cost curve steer the search.")
    rules: RuleTable = setting(
        _TABLE,
        "Rules",
        "Which level follows which shape of the cost curve. "
        "The lower its two numbers, the higher the temperature and the larger the ruin.",
    )
    horizon: IntRange = setting(
        IntRange(3, 6),
        "Horizon",
        "Rounds of a few thousand iterations between two readings of the curve.",
        low=1,
    )
    hot: float = setting(
        4.0,
        "First temperature",
        "How large a rise is accepted at first, in distances between neighbours.",
        low=1e-6,
        high=1000,
    )
    cold: float | None = setting(
        None,
        "Last temperature",
        "The same, before the closing quench. By default 1.2 up to 100 points, falling to 0.3 at 400.",
        low=1e-6,
        high=1000,
        of=float,
    )
    ruin: int = setting(22, "Ruin", "The most points that are taken out round one spot.", low=2, high=48)
    relocation: float = setting(0.6, "Relocation", "The share of iterations that move a median.", high=1)


def usual_cold(points: int) -> float:
    """A small problem passes through its optimum while still warm, and cooling only traps it."""
    return min(1.2, max(0.3, 120 / points))
