"""A form built from settings that describe themselves."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QLineEdit,
    QPlainTextEdit,
    QSpinBox,
    QWidget,
)

from hta_gui.column_titles import column_title
from hta_gui.formats.data.cells import UNLIMITED
from hta_gui.project.model.setting_words import choice_title, value_title
from hta_gui.ui.widgets.parts import caption, narrow_combo, tip
from hta_gui.words import say, tr, with_local_mark, with_point
from solvers.internal import AUTOMATIC, Phrase, RuleTable, Setting

_LARGEST_SPIN = 2**31 - 1


class SettingsForm(QWidget):
    """It shows and gives text. Whoever listens parses it, and shows the form what came of that."""

    edited = Signal(str, str)  # a setting's name, and the text

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, QWidget] = {}
        self._described: tuple[object, ...] = ()
        self._made_for: dict[str, tuple[Setting, list[str] | None]] = {}  # of each editor
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(4)

    def present(
        self,
        settings: Sequence[Setting],
        texts: Mapping[str, str],
        offers: Mapping[str, list[str]] | None = None,
    ) -> None:
        """`offers` has the choices of settings whose choices depend on the data.

        A setting without a label stands for the standard column of its name.
        """
        if (settings, offers) != self._described:
            self._rebuild(settings, offers or {})
            self._described, self._made_for = (
                (settings, offers),
                {s.name: (s, (offers or {}).get(s.name)) for s in settings},
            )
        for name, editor in self.editors.items():
            if not _is_half_typed(editor):
                with QSignalBlocker(editor):
                    _show(editor, texts[name])

    def settle(self) -> None:
        """Give whatever is half typed, as Enter would."""
        for editor in list(filter(_is_half_typed, self.editors.values())):
            if isinstance(editor, QSpinBox):
                editor.interpretText()
            if isinstance(editor, QSpinBox | QLineEdit):
                editor.editingFinished.emit()
            elif isinstance(editor, _LinesEdit):
                editor.finish()

    def _rebuild(self, settings: Sequence[Setting], offers: Mapping[str, list[str]]) -> None:
        """An editor whose setting is the same stays, since the user may be typing in it."""
        kept = {
            about.name: self.editors[about.name]
            for about in settings
            if self._made_for.get(about.name) == (about, offers.get(about.name))
        }
        # Later, because the editor whose signal led here may be among them.
        for editor in self.findChildren(QWidget):
            if editor.parent() is self and editor not in kept.values():
                editor.blockSignals(True)
                editor.hide()
                editor.deleteLater()
        while self._form.rowCount():
            self._form.takeRow(0)
        self.editors = {s.name: kept.get(s.name) or self._editor(s, offers.get(s.name)) for s in settings}
        for about in settings:
            editor = self.editors[about.name]
            editor.setToolTip(tip(_help(about)))
            name = caption(tr(about.label) if about.label else say(column_title(about.name)))
            name.setToolTip(editor.toolTip())
            if about.type is bool:
                self._form.addRow(editor)
            elif about.type is RuleTable:
                self._form.addRow(name)
                self._form.addRow(editor)
            else:
                self._form.addRow(name, editor)
        for editor, following in pairwise(self.editors.values()):
            QWidget.setTabOrder(editor, following)

    def _editor(self, about: Setting, offered: list[str] | None) -> QWidget:
        report = partial(self.edited.emit, about.name)
        if about.type is bool:
            box = QCheckBox(tr(about.label))
            box.toggled.connect(lambda checked: report(about.text(checked)))
            return box
        if offered is not None or about.choices:
            combo = narrow_combo()
            for choice in offered or (*[AUTOMATIC] * (about.default is None), *about.choices):
                is_ours = offered is None or isinstance(choice, Phrase)
                combo.addItem((choice_title(choice) if is_ours else choice) or tr("(none)"), str(choice))
            combo.currentIndexChanged.connect(lambda _: report(combo.currentData()))
            return combo
        if about.type is int and about.default is not None and about.high <= _LARGEST_SPIN:
            spin = QSpinBox(minimum=int(about.low), maximum=int(about.high))
            spin.setKeyboardTracking(False)
            for signal in (spin.valueChanged, spin.editingFinished):
                signal.connect(lambda *_: _line_of(spin).setModified(False))
            spin.valueChanged.connect(lambda value: report(str(value)))
            return spin
        if about.type is RuleTable:
            lines = _LinesEdit()
            lines.finished.connect(report)
            return lines
        line = QLineEdit(placeholderText=value_title(about, None) if about.default is None else "")
        line.editingFinished.connect(lambda: line.setModified(False))
        line.editingFinished.connect(lambda: report(_typed(about, line.text())))
        return line


class _LinesEdit(QPlainTextEdit):
    finished = Signal(str)

    def __init__(self) -> None:
        super().__init__(tabChangesFocus=True)
        self.setFixedHeight(self.fontMetrics().lineSpacing() * 12 + 12)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.finish()

    def finish(self) -> None:
        self.document().setModified(False)
        self.finished.emit(self.toPlainText())


def _line_of(spin: QSpinBox) -> QLineEdit:
    line = spin.findChild(QLineEdit)
    assert line is not None
    return line


def _is_half_typed(editor: QWidget) -> bool:
    if isinstance(editor, QPlainTextEdit):
        return editor.document().isModified()
    line = _line_of(editor) if isinstance(editor, QSpinBox) else editor
    return isinstance(line, QLineEdit) and line.isModified()


def _help(about: Setting) -> str:
    if about.type in (bool, str, RuleTable):
        return tr(about.help)
    return tr(about.help) + "\n" + tr("Takes {what}.", what=about.accepts)


def _typed(about: Setting, text: str) -> str:
    if text.strip() == tr("unlimited"):
        return AUTOMATIC if about.is_limit else UNLIMITED
    return with_point(text) if about.type in (int, float) else text


def _show(editor: QWidget, text: str) -> None:
    """A field that shows it already is left alone, so that its selection and cursor stay."""
    if isinstance(editor, QCheckBox):
        editor.setChecked(text == "on")
    elif isinstance(editor, QComboBox):
        editor.setCurrentIndex(editor.findData(text))
    elif isinstance(editor, QSpinBox) and editor.value() != int(text):
        editor.setValue(int(text))
    elif isinstance(editor, QPlainTextEdit) and editor.toPlainText() != (lines := text.replace("; ", "\n")):
        editor.setPlainText(lines)
    elif isinstance(editor, QLineEdit):
        in_words = {AUTOMATIC: "", UNLIMITED: tr("unlimited")}
        shown = in_words.get(text, with_local_mark(re.sub(r"^(\d+)\.0$", r"\1", text)))
        if editor.text() != shown:
            editor.setText(shown)
