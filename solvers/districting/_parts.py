"""What a problem can ask beyond equal districts: a row for each district, and further quantities."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers._arrays import Floats
from solvers._messages import Message, Refusal


@dataclass(frozen=True, kw_only=True)
class District:
    """A row of the district table. With none of the four figures, the district has one seat."""

    name: str
    seats: float | None = None
    target: float | None = None
    min: float | None = None
    max: float | None = None
    centre: int | None = None  # a unit, which stays in the district
    position: tuple[float, float] | None = None  # of the centre, where that is not the middle of its unit

    def __post_init__(self) -> None:
        for figure in ("seats", "target", "max"):
            if (value := getattr(self, figure)) is not None and not 0 < value < math.inf:
                template = "District {district} has {value} as its {column}. Give more than 0, or nothing."
                raise Refusal(
                    Message("bad-district", template, district=self.name, column=figure, value=value)
                )
        if self.min is not None and not 0 <= self.min < math.inf:
            template = "District {district} has {value} as its min. Give 0 or more, or nothing."
            raise Refusal(Message("bad-district", template, district=self.name, value=self.min))
        if self.min is not None and self.max is not None and self.min > self.max:
            template = (
                "District {district} has a min of {least} and a max of {most}. Exchange or correct them."
            )
            raise Refusal(
                Message("bad-district", template, district=self.name, least=self.min, most=self.max)
            )
        if self.position is not None and self.centre is None:
            raise ValueError("a centre with a position must have a unit too")


@dataclass(frozen=True, eq=False)
class Quantity:
    """Something to balance beside the population. A district's share of it is its share of the people."""

    name: str
    amounts: Floats  # for each unit
    tolerance: float  # per cent, above and below

    def __post_init__(self) -> None:
        if not 0 <= self.tolerance < math.inf:
            template = "The tolerance of {column} must be a number, 0 or more."
            raise Refusal(Message("bad-tolerance", template, column=self.name))
        if not self.amounts.any():
            template = "{column} is 0 everywhere, so it cannot be balanced. Choose another column."
            raise Refusal(Message("no-population", template, column=self.name))


def require_sizes(min_size: float | None, max_size: float | None) -> None:
    least, most = min_size or 0.0, np.inf if max_size is None else max_size
    if not (0 <= least < np.inf and most > 0):
        template = "The smallest size must be 0 or more, and the largest more than 0."
        raise Refusal(Message("bad-size", template))
    if least > most:
        template = "The smallest size, {least}, is above the largest, {most}. Exchange or correct them."
        raise Refusal(Message("bad-size", template, least=least, most=most))


def require_table(rows: Sequence[District], districts: int, ids: Sequence[str]) -> None:
    if rows and len(rows) != districts:
        template = (
            "The district table has {rows} {rows:row|rows}, but {districts} "
            "{districts:district is|districts are} asked for. Leave the number out."
        )
        raise Refusal(Message("district-count", template, rows=len(rows), districts=districts))
    if repeated := [name for name, count in Counter(row.name for row in rows).items() if count > 1]:
        template = "The district table has {names} more than once. Give each district a name of its own."
        raise Refusal(Message("bad-district", template, names=repeated))
    for unit, count in Counter(row.centre for row in rows if row.centre is not None).items():
        if not 0 <= unit < len(ids):
            raise ValueError("a centre must be the number of a unit")
        if count > 1:
            template = (
                "The districts {names} have their centres in the same unit, {unit}. "
                "Move one to a neighbouring unit, or make them one district."
            )
            names = [row.name for row in rows if row.centre == unit]
            raise Refusal(Message("shared-centre", template, names=names, unit=ids[unit]))
