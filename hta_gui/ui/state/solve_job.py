"""A run on the pool, which streams snapshots of itself."""

import math
import threading
import time
from dataclasses import dataclass
from typing import Any

import numpy as np

from hta_gui.project.model.summary import Summary, summarise
from hta_gui.ui.state.jobs import BackgroundJob
from solvers import Progress, Result, Run
from solvers.hta import Stage
from solvers.internal import Floats

_SNAPSHOT_SECONDS = 1 / 10
_REST_PER_CHECK = 50  # checking and summing up plans takes at most about a fiftieth of the time


@dataclass(frozen=True)
class Snapshot:
    """Plans may be skipped. Stages and curve points never are."""

    seconds: float
    share: float | None
    best: float
    summary: Summary | None
    stages: tuple[Stage, ...]
    curve: Floats
    trails: Floats | None


class SolveJob(BackgroundJob):
    def __init__(self, run: Run) -> None:
        super().__init__(lambda _: self._stream())
        self._run = run
        self._going = threading.Event()
        self._going.set()
        self._unchecked_plan: Any = None
        self._next_check = 0.0

    def set_paused(self, paused: bool) -> None:
        if paused:
            self._going.clear()
        else:
            self._going.set()

    def stop(self) -> None:
        """End with the best plan so far."""
        self._run.stop()
        self._going.set()

    def cancel(self) -> None:
        super().cancel()
        self.stop()

    def _stream(self) -> Result:
        batch: list[Progress[Any]] = []
        last_sent = -math.inf
        for progress in self._run:
            batch.append(progress)
            if time.monotonic() - last_sent >= _SNAPSHOT_SECONDS or not self._going.is_set():
                self.progressed.emit(self._snapshot(batch))
                batch, last_sent = [], time.monotonic()
            self._going.wait()
            self.raise_if_cancelled()
        if batch:
            self._next_check = math.inf  # the result brings the last plan
            self.progressed.emit(self._snapshot(batch))
        return self._run.finish()

    def _snapshot(self, batch: list[Progress[Any]]) -> Snapshot:
        newest = batch[-1]
        self._unchecked_plan = next(
            (p.plan for p in reversed(batch) if p.plan is not None), self._unchecked_plan
        )
        curves = [np.array([[p.iteration, p.current, p.best]]) if p.curve is None else p.curve for p in batch]
        return Snapshot(
            seconds=newest.seconds,
            share=self._run.budget.share_spent(newest.seconds, newest.iteration),
            best=newest.best,
            summary=self._checked_summary(),
            stages=tuple(stage for progress in batch for stage in progress.stages),
            curve=np.concatenate(curves),
            trails=next((p.trails for p in reversed(batch) if p.trails is not None), None),
        )

    def _checked_summary(self) -> Summary | None:
        began = time.monotonic()
        if self._unchecked_plan is None or (began < self._next_check and self._going.is_set()):
            return None
        problem, plan, self._unchecked_plan = self._run.problem, self._unchecked_plan, None
        summary = summarise(problem, plan)
        self._next_check = time.monotonic() + min(2.0, _REST_PER_CHECK * (time.monotonic() - began))
        return summary
