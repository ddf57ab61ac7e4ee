"""The cost curve and the stages of one run, kept for the Search panel."""

from collections.abc import Sequence

import numpy as np

from solvers.hta import Pattern, Stage
from solvers.internal import Floats

PATTERNS = tuple(Pattern)
_MOST_POINTS = 400_000


class History:
    def __init__(self) -> None:
        self.latest_stage: Stage | None = None
        self.stage_before: Stage | None = None
        self._curve = _Rows(3)
        self._bands = _Rows(4)

    @classmethod
    def of_stages(cls, stages: Sequence[Stage]) -> "History":
        """The history of a saved run, whose curve is known by the mean of each stage."""
        history = cls()
        means = np.array([(stage.first_iteration, stage.current_mean) for stage in stages]).reshape(-1, 2)
        history.extend(np.column_stack([means, np.full(len(means), np.nan)]), stages)
        return history

    @property
    def curve(self) -> Floats:
        """Rows of iteration, current cost and best cost. The older part of a long run is thinned out."""
        return self._curve.rows

    @property
    def bands(self) -> Floats:
        """A row for every stage: first and last iteration, index into `PATTERNS`, and restrictiveness."""
        return self._bands.rows

    def extend(self, curve: Floats, stages: Sequence[Stage]) -> None:
        self._curve.extend(curve)
        if len(self.curve) > _MOST_POINTS:
            self._curve.thin_older_half()
        if stages:
            self.stage_before, self.latest_stage = [self.latest_stage, *stages[-2:]][-2:]
            rows = [
                (
                    stage.first_iteration,
                    stage.last_iteration,
                    PATTERNS.index(stage.pattern),
                    stage.restrictiveness,
                )
                for stage in stages
            ]
            self._bands.extend(np.array(rows, np.float64))


class _Rows:
    """An array that grows at constant cost per row."""

    def __init__(self, width: int) -> None:
        self._store: Floats = np.zeros((1024, width))
        self._count = 0

    @property
    def rows(self) -> Floats:
        return self._store[: self._count]

    def extend(self, rows: Floats) -> None:
        end = self._count + len(rows)
        if end > len(self._store):
            self._store = np.concatenate([self.rows, np.zeros((end, self._store.shape[1]))])
        self._store[self._count : end] = rows
        self._count = end

    def thin_older_half(self) -> None:
        half = self._count // 2
        kept = np.concatenate([self.rows[:half:2], self.rows[half:]])
        self._count = 0
        self.extend(kept)
