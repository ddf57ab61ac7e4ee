"""The parameters of the thesis's methods. Those that it gives for 50 and 100 points follow the size."""

from dataclasses import dataclass

from solvers._settings import IntRange, Settings, setting
from solvers.hta._tables import CLUSTERING_TABLE, RuleTable

ORDERS = ("HFD", "HFA", "HFp", "HFDp")


@dataclass(frozen=True)
class ConstructSettings(Settings):
    start: str = setting(
        "HFDp",
        "Construction",
        "Which points choose a median first: the nearest (HFD), those with most to lose (HFA), "
        "the heaviest (HFp), or the nearest for their weight (HFDp).",
        choices=ORDERS,
    )


@dataclass(frozen=True)
class DescentSettings(ConstructSettings):
    strategy: str = setting(
        "MM", "Strategy", "Make the first move that helps (M1), or the best one (MM).", choices=("M1", "MM")
    )


@dataclass(frozen=True)
class TenureSettings(ConstructSettings):
    tenure: IntRange | None = setting(
        None,
        "Tenure",
        "Iterations for which a move may not be undone. By default a quarter to half of the points.",
        of=IntRange,
    )


@dataclass(frozen=True)
class TabuSettings(TenureSettings):
    length: int | None = setting(
        None,
        "Length",
        "Iterations in all. By default 2,000 for 50 points, 5,000 for 100, and so on.",
        of=int,
    )


@dataclass(frozen=True)
class HtaSettings(TenureSettings):
    horizon: IntRange | None = setting(
        None,
        "Horizon",
        "Iterations between two readings of the cost curve. By default a tenth to a fifth of the points.",
        low=1,
        of=IntRange,
    )
    patience: int | None = setting(
        None,
        "Patience",
        "Stop after this many iterations with no new best. "
        "By default 2,000 for 50 points, 5,000 for 100, and so on.",
        of=int,
    )
    rules: RuleTable = setting(
        CLUSTERING_TABLE, "Rules", "Which level of restriction follows which shape of the cost curve."
    )


def usual_tenure(points: int) -> IntRange:
    return IntRange(max(1, points // 4), max(1, points // 2))


def usual_horizon(points: int) -> IntRange:
    return IntRange(max(1, points // 10), max(1, points // 5))


def usual_length(points: int) -> int:
    """The line through 2,000 at 50 points and 5,000 at 100, and in proportion below 50."""
    return max(40 * points, 60 * points - 1000)
