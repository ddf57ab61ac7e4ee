"""A copy of unsaved work, which outlives a crash."""

import uuid
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from hta_gui.project.model.content import Content
from hta_gui.project.storage.project_file import PROJECT_ENDING, write_project
from hta_gui.project.system.folders import user_folder
from hta_gui.ui.state.jobs import BackgroundJob
from hta_gui.ui.state.workspace import Workspace

_DELAY_MILLISECONDS = 10_000


class Autosave(QObject):
    """Each window locks a file of its own. A file that nobody has locked was left by a crash."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._path = user_folder() / "autosave" / f"{uuid.uuid4().hex}{PROJECT_ENDING}"
        self._lock = _lock_of(self._path)
        self._written: Content | None = None
        self._writing = False
        self._claimed: tuple[Path, QLockFile] | None = None
        self.timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self.timer.timeout.connect(self._write)
        workspace.changed.connect(self.follow_document)
        workspace.closed.connect(self.follow_document)

    def follow_document(self) -> None:
        document = self._workspace.document
        if document is None or not document.modified:
            self._remove()
        elif document.content is not self._written and not self.timer.isActive():
            self.timer.start()

    def claim_abandoned(self) -> Path | None:
        """The newest file that a crash has left. It stays locked, so that no other window offers it too."""
        for path in sorted(self._path.parent.glob(f"[!.]*{PROJECT_ENDING}"), key=_age):
            if (lock := _lock_of(path)).tryLock(0):
                if path.exists():
                    self._claimed = (path, lock)
                    return path
                lock.unlock()
        return None

    def adopt_claimed(self) -> None:
        """Its work is now open here."""
        if self._claimed:
            self._lock.tryLock(0)
            with suppress(OSError):  # the work is copied aside again shortly
                self._claimed[0].replace(self._path)
        self._release_claimed()

    def discard_claimed(self) -> None:
        if self._claimed:
            self._claimed[0].unlink(missing_ok=True)
        self._release_claimed()

    def shut_down(self) -> None:
        """Call once the pool has ended."""
        self._writing = False
        self._remove()
        self._lock.unlock()
        self._release_claimed()

    def _release_claimed(self) -> None:
        if self._claimed:
            self._claimed[1].unlock()
        self._claimed = None

    def _write(self) -> None:
        if self._writing:
            return
        with suppress(OSError):  # the save then fails, and says why
            self._path.parent.mkdir(parents=True, exist_ok=True)
        if not self._lock.isLocked():
            self._lock.tryLock(0)
        content = self._written = self._workspace.content
        job = BackgroundJob(lambda _: write_project(self._path, content))
        job.failed.connect(self._workspace.failed)
        job.ended.connect(self._finish_writing)
        self._writing = True
        self._workspace.pool.start(job)

    def _finish_writing(self) -> None:
        if self._writing:
            self._writing = False
            self.follow_document()

    def _remove(self) -> None:
        self.timer.stop()
        self._written = None
        if not self._writing and self._lock.isLocked():
            self._path.unlink(missing_ok=True)


def _age(path: Path) -> float:
    try:
        return -path.stat().st_mtime
    except OSError:  # its window has just removed it
        return 0.0


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only when its process is gone, however old it is
    return lock
