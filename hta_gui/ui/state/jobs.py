"""Work on the thread pool. It knows no widgets, and reaches the window only by signals."""

import ctypes
import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QRunnable, QThreadPool, Signal

from hta_gui.project.model.parts import all_cores

# Reading and saving must not queue behind solvers that fill every core.
_SPARE_THREADS = 4


class Cancelled(Exception):
    """Raised inside a job to leave it without a result."""


class BackgroundJob(QObject):
    """Lives in the window's thread. `work` runs on the pool, and gets the job to report through."""

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)
    ended = Signal()  # last, however it went

    def __init__(self, work: Callable[["BackgroundJob"], Any], *, must_finish: bool = False) -> None:
        super().__init__()
        self.must_finish = must_finish  # even if the window closes
        self._work = work
        self._cancelled = threading.Event()

    def cancel(self) -> None:
        self._cancelled.set()

    def raise_if_cancelled(self) -> None:
        if self._cancelled.is_set():
            raise Cancelled

    def report(self, *progress: object) -> None:
        self.raise_if_cancelled()
        self.progressed.emit(progress)

    def run(self) -> None:
        try:
            self.raise_if_cancelled()
            self.succeeded.emit(self._work(self))
        except Cancelled:
            pass
        except Exception as error:
            self.failed.emit(error)
        finally:
            self.ended.emit()


class _Runnable(QRunnable):
    def __init__(self, job: BackgroundJob) -> None:
        super().__init__()
        self._job = job

    def run(self) -> None:
        # Python drops a Qt thread's state after each call. That frees pyproj's context for the thread, which
        # pyproj then uses again in the next job, and crashes. A claim that is never released keeps the state.
        ctypes.pythonapi.PyGILState_Ensure()
        self._job.run()


class Pool(QObject):
    """Keeps each job alive until it has ended."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._threads = QThreadPool(self)
        self._threads.setMaxThreadCount(all_cores() + _SPARE_THREADS)
        self._threads.setExpiryTimeout(-1)
        self._jobs: set[BackgroundJob] = set()

    def start(self, job: BackgroundJob) -> None:
        self._jobs.add(job)
        job.setParent(self)  # so that it is deleted in this thread, whoever lets go of it last
        job.ended.connect(self._forget)
        self._threads.start(_Runnable(job))

    def shut_down(self) -> None:
        for job in self._jobs:
            if not job.must_finish:
                job.cancel()
        self._threads.waitForDone()

    def _forget(self) -> None:
        job = self.sender()
        assert isinstance(job, BackgroundJob)
        self._jobs.discard(job)
        job.deleteLater()


class Latest(QObject):
    """Passes on the signals of one job at a time. Starting another cancels it, and it is heard no more."""

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)

    def __init__(self, parent: QObject, pool: Pool) -> None:
        super().__init__(parent)
        self._pool = pool
        self._job: BackgroundJob | None = None

    def start(self, job: BackgroundJob) -> None:
        self.cancel()
        self._job = job
        job.progressed.connect(self._pass_progress)
        job.succeeded.connect(self._pass_result)
        job.failed.connect(self._pass_failure)
        self._pool.start(job)

    def cancel(self) -> None:
        if self._job is not None:
            self._job.cancel()
        self._job = None

    def _pass_progress(self, progress: object) -> None:
        if self._is_current():
            self.progressed.emit(progress)

    def _pass_result(self, result: object) -> None:
        if self._is_current():
            self._job = None
            self.succeeded.emit(result)

    def _pass_failure(self, error: object) -> None:
        if self._is_current():
            self._job = None
            self.failed.emit(error)

    def _is_current(self) -> bool:
        return self._job is not None and self.sender() is self._job
