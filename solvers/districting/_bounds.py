"""What each district should hold: a row for each district, and a column for each quantity."""

import numpy as np

from solvers._arrays import Floats, Ints, Records, record_type

DistrictBounds = Records  # with the arrays `target`, `lower` and `upper`

POPULATION = 0  # the column
_BOUNDS = record_type("", "target lower upper")


def bounds_around(targets: Floats, tolerance: float) -> DistrictBounds:
    """The tolerance is in per cent, above and below."""
    bounds = np.zeros(targets.shape, _BOUNDS)
    bounds["target"] = targets
    bounds["lower"], bounds["upper"] = targets * (1 - tolerance / 100), targets * (1 + tolerance / 100)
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
