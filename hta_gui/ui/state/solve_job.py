"""A run on the pool, which streams snapshots of itself."""

import math
import threading
import time
from dataclasses import dataclass
from typing import Any

import numpy as np

from hta_gui.project.model.content import Content
from hta_gui.project.model.parts import Solution
from hta_gui.project.model.renumbering import named_like
from hta_gui.project.model.solving_again import finished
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
    checked_against: Content


class SolveJob(BackgroundJob):
    def __init__(self, run: Run, solved: Content, shown: Content) -> None:
        super().__init__(lambda _: self._stream_and_keep())
        self.shown = shown  # the window's content, which live plans are checked against
        self._run, self._solved = run, solved
        self._result: Result | None = None
        self._over = threading.Event()
        self._going = threading.Event()
        self._going.set()
        self._plan: Any = None
        self._checked: tuple[object, object] = (
            None,
            None,
        )  # a plan, and the content that it was checked against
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

    def stop_and_wait(self) -> Result | None:
        """None if the run has failed."""
        self.stop()
        self._over.wait()
        return self._result

    def _stream_and_keep(self) -> Result:
        try:
            self._result = self._stream()
            return self._result
        finally:
            self._over.set()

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
        return finished(self._run, self._solved)

    def _snapshot(self, batch: list[Progress[Any]]) -> Snapshot:
        newest, shown = batch[-1], self.shown
        self._plan = next((p.plan for p in reversed(batch) if p.plan is not None), self._plan)
        curves = [np.array([[p.iteration, p.current, p.best]]) if p.curve is None else p.curve for p in batch]
        return Snapshot(
            seconds=newest.seconds,
            share=self._run.budget.share_spent(newest.seconds, newest.iteration),
            best=newest.best,
            summary=self._checked_summary(shown),
            stages=tuple(stage for progress in batch for stage in progress.stages),
            curve=np.concatenate(curves),
            trails=next((p.trails for p in reversed(batch) if p.trails is not None), None),
            checked_against=shown,
        )

    def _checked_summary(self, shown: Content) -> Summary | None:
        began = time.monotonic()
        is_news = self._plan is not self._checked[0] or shown is not self._checked[1]
        if self._plan is None or not is_news or (began < self._next_check and self._going.is_set()):
            return None
        self._checked = (self._plan, shown)
        named = named_like(self._solved.plan, self._plan, self._run.problem)
        plan = None if shown.fault else shown.plan_of(Solution(named, self._solved.ids))
        summary = None if plan is None else summarise(shown.problem, plan)
        self._next_check = time.monotonic() + min(2.0, _REST_PER_CHECK * (time.monotonic() - began))
        return summary
