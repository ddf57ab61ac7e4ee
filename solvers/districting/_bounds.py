"""What each district should hold: a row for each district, and a column for each quantity."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers._arrays import Bools, Floats, Ints, Records, record_type
from solvers.districting._parts import District, Quantity

DistrictBounds = Records  # with the arrays `target`, `lower` and `upper`

POPULATION = 0  # the column
_BOUNDS = record_type("", "target lower upper")
_LEAST_SHARE = 1e-9  # of the total: what stands for a target where others leave nothing
_HALVINGS = 100


@dataclass(frozen=True, eq=False)
class Sizes:
    """What is asked of the districts' populations, at any tolerance."""

    targets: Floats  # for a district with limits alone, the share that it can be expected to take
    has_ideal: Bools
    has_tolerance: Bools
    lower: Floats
    upper: Floats

    def bounds(self, population: Floats, tolerance: float) -> Records:
        bounds = bounds_around(self.targets, population, tolerance)
        bounds["lower"] = np.maximum(np.where(self.has_tolerance, bounds["lower"], -np.inf), self.lower)
        bounds["upper"] = np.minimum(np.where(self.has_tolerance, bounds["upper"], np.inf), self.upper)
        return bounds

    def bounds_of(self, quantity: Quantity, tolerance: float) -> Records:
        shares = self.targets / self.targets.sum()
        return bounds_around(shares * quantity.amounts.sum(), quantity.amounts, tolerance)


def sizes_of(rows: Sequence[District], total: float, min_size: float | None, max_size: float | None) -> Sizes:
    """Limits take the place of the tolerance, except in a row that has seats or a target of its own."""
    seats, targets, lower, upper = (
        np.array([getattr(row, figure) for row in rows], np.float64)
        for figure in ("seats", "target", "min", "max")
    )
    has_own_ideal, has_limits = ~(np.isnan(seats) & np.isnan(targets)), ~(np.isnan(lower) & np.isnan(upper))
    has_ideal = has_own_ideal | ~has_limits
    has_tolerance = has_own_ideal | (~has_limits & (min_size is None and max_size is None))
    lower, upper = np.fmax(lower, min_size or 0.0), np.fmin(upper, max_size or np.inf)
    seats = np.nan_to_num(seats, nan=1.0)
    if not has_ideal.any() and np.isfinite(upper).all():
        seats = upper
    limits = np.where(has_ideal, 0.0, lower), np.where(has_ideal, np.inf, upper)
    is_open = np.isnan(targets)
    if is_open.any():
        rest = total - targets[~is_open].sum()
        targets[is_open] = _shared_out(rest, seats[is_open], *(limit[is_open] for limit in limits))
    return Sizes(np.maximum(targets, _LEAST_SHARE * total), has_ideal, has_tolerance, lower, upper)


def _shared_out(total: float, seats: Floats, lower: Floats, upper: Floats) -> Floats:
    """In proportion to the seats, as far as the limits allow."""
    shares = total * seats / seats.sum()
    if ((lower <= shares) & (shares <= upper)).all():
        return np.asarray(shares)
    too_little, enough = 0.0, max(total, 0.0) / seats.min()
    for _ in range(_HALVINGS):
        per_seat = (too_little + enough) / 2
        is_short = np.clip(per_seat * seats, lower, upper).sum() < total
        too_little, enough = (per_seat, enough) if is_short else (too_little, per_seat)
    return np.asarray(np.clip(enough * seats, lower, upper))


def bounds_around(targets: Floats, amounts: Floats, tolerance: float) -> Records:
    """The tolerance is in per cent. With whole people, the numbers next to a target always meet it."""
    bounds = np.zeros(targets.shape, _BOUNDS)
    lower, upper = targets * (1 - tolerance / 100), targets * (1 + tolerance / 100)
    if np.array_equal(amounts, np.floor(amounts)):
        nearly = targets.round(6)
        lower = np.minimum(lower, np.maximum(1, np.floor(nearly)))
        upper = np.maximum(upper, np.ceil(nearly))
    bounds["target"], bounds["lower"], bounds["upper"] = targets, lower, upper
    return bounds


def widened(bounds: DistrictBounds, share: float) -> DistrictBounds:
    """With room for the error of adding fractions."""
    wider = bounds.copy()
    wider["lower"] -= share * np.maximum(1, bounds["lower"])
    wider["upper"] += share * np.maximum(1, bounds["upper"])
    return wider


def equal_rows(bounds: DistrictBounds) -> Ints:
    """For each district, the first with the same bounds. Only such districts may exchange their units."""
    firsts: dict[bytes, int] = {}
    return np.array([firsts.setdefault(row.tobytes(), number) for number, row in enumerate(bounds)])


def least_room(bounds: DistrictBounds) -> float:
    """How far from its target the district with the narrowest bounds may be."""
    return max(
        0.0, float(np.minimum(bounds["upper"] - bounds["target"], bounds["target"] - bounds["lower"]).min())
    )
