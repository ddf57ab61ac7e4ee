"""The open document, with undo and redo."""

import dataclasses
from collections import deque
from pathlib import Path
from typing import NamedTuple

from hta_gui.project.model.content import Content
from solvers.internal import Phrase

Stamp = tuple[tuple[str, int], ...] | None  # of a project file; None where there is no file
_MOST_UNDO_STEPS = 200


class _Step(NamedTuple):
    label: Phrase
    content: Content


class Document:
    def __init__(
        self, content: Content, path: Path | None = None, *, saved: bool = True, stamp: Stamp = None
    ) -> None:
        self.content = content
        self.path = path  # of its project file
        self.stamp = stamp  # of that file, as it was last read or written here
        self._saved = revision_of(content) if saved else None
        self._past: deque[_Step] = deque(maxlen=_MOST_UNDO_STEPS)
        self._future: list[_Step] = []

    @property
    def modified(self) -> bool:
        return revision_of(self.content) != self._saved

    @property
    def undo_label(self) -> Phrase | None:
        return self._past[-1].label if self._past else None

    @property
    def redo_label(self) -> Phrase | None:
        return self._future[-1].label if self._future else None

    def change(self, label: Phrase | None, content: Content) -> None:
        """A change without a label completes the one before, and is undone with it."""
        if content is not self.content and label is not None:
            self._past.append(self._step(label))
            self._future.clear()
        self.content = content

    def undo(self) -> None:
        label, content = self._past.pop()
        self._future.append(self._step(label))
        self.content = content

    def redo(self) -> None:
        label, content = self._future.pop()
        self._past.append(self._step(label))
        self.content = content

    def mark_saved(self, content: Content, path: Path, stamp: Stamp = None) -> None:
        self._saved, self.path, self.stamp = revision_of(content), path, stamp

    def forget_words(self) -> None:
        """After a change of language. The content's summary holds figures in the old one."""
        self.content = dataclasses.replace(self.content)

    def _step(self, label: Phrase) -> _Step:
        # A copy has no built problem and no report, which would make a long history large.
        return _Step(label, dataclasses.replace(self.content))


def revision_of(content: Content) -> tuple[object, ...]:
    """Equal for two contents that hold the same, as one does that Undo has brought back."""
    return content.dataset, content.request, content.solution, content.display, content.scenarios
