"""Gets methods compiled in child processes, so that the window never waits for the compiler."""

from collections.abc import Iterable
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QObject, QProcess, Signal

from hta_gui.project.model.parts import all_cores
from hta_gui.project.system import warming

MethodKey = tuple[str, str]  # the kind of problem, and the method's name

DEFAULT_METHODS = (("routing", "auto"), ("districting", "auto"), ("clustering", "auto"))


class Compiler(QObject):
    changed = Signal()  # a method was begun, or is ready
    progressed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._running: dict[MethodKey, QProcess] = {}
        self._when_idle: list[MethodKey] = []
        self._tried: set[MethodKey] = set()
        self._shares: dict[MethodKey, float] = {}  # of all that was asked for since it was last idle

    @property
    def busy(self) -> bool:
        return bool(self._running)

    def share_done(self, key: MethodKey | None = None) -> float:
        """Of one method, or of all that are under way or waiting."""
        if key is not None:
            return self._shares.get(key, 0.0)
        return sum(self._shares.values()) / max(1, len(self._shares))

    def is_ready(self, key: MethodKey) -> bool:
        """Also true after a failed child: the run then compiles for itself, and reports what is wrong."""
        return key in self._tried or warming.is_compiled(*key)

    def compile_now(self, key: MethodKey) -> None:
        if key in self._running or self.is_ready(key):
            return
        self._shares[key] = 0.0
        process = self._running[key] = QProcess(self)
        process.readyReadStandardOutput.connect(partial(self._read_share, key))
        process.finished.connect(partial(self._ended, key))
        process.errorOccurred.connect(partial(self._ended, key))
        program, *arguments = warming.compile_command(*key)
        process.start(program, arguments)
        self.changed.emit()

    def compile_when_idle(self, keys: Iterable[MethodKey]) -> None:
        """One core is left to the window."""
        wanted = [key for key in keys if not self.is_ready(key)]
        self._shares = dict.fromkeys(wanted, 0.0) | self._shares
        self._when_idle = [*wanted, *self._when_idle]
        while self._when_idle and len(self._running) < max(1, all_cores() - 1):
            self.compile_now(self._when_idle.pop(0))

    def shut_down(self) -> None:
        self._when_idle.clear()
        running, self._running = self._running, {}
        for process in running.values():
            process.kill()
            process.waitForFinished()

    def _read_share(self, key: MethodKey) -> None:
        while (process := self._running.get(key)) and process.canReadLine():
            with suppress(ValueError):  # a library may print something of its own
                self._shares[key] = float(bytes(process.readLine().data()))
        self.progressed.emit()

    def _ended(self, key: MethodKey, *_: object) -> None:
        if process := self._running.pop(key, None):
            process.deleteLater()
            self._tried.add(key)
            self._shares[key] = 1.0
            self.compile_when_idle([])
            if not self.busy:
                self._shares.clear()
            self.changed.emit()
