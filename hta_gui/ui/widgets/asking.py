"""A small dialog that asks for a few settings."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QInputDialog, QMessageBox, QWidget

from hta_gui.ui.widgets.parts import column, label
from hta_gui.ui.widgets.preferences import preferences
from hta_gui.ui.widgets.settings_form import SettingsForm
from hta_gui.words import say
from solvers import Refusal
from solvers.internal import Settings, setting

_Asked = TypeVar("_Asked", bound=Settings)
Answer = QMessageBox.StandardButton
Button = QDialogButtonBox.StandardButton


@dataclass(frozen=True)
class _Server(Settings):
    address: str = setting("", "Server", "Its address, starting with https:// or http://.")


class Question(QDialog, Generic[_Asked]):
    def __init__(self, parent: QWidget, title: str, explanation: str, answer: _Asked) -> None:
        super().__init__(parent)
        self.answer = answer
        self.form = SettingsForm()
        self._complaint = label(tone="bad", wrap=True)
        buttons = QDialogButtonBox(Button.Ok | Button.Cancel)
        buttons.accepted.connect(self._accept_if_right)
        buttons.rejected.connect(self.reject)
        self.ok = buttons.button(Button.Ok)
        self.setWindowTitle(title)
        self.setMinimumWidth(460)
        self.setLayout(
            column(label(explanation, wrap=True), self.form, self._complaint, None, buttons, margin=12)
        )
        self.form.present(answer.described(), answer.texts())
        self.form.edited.connect(self._take)

    def _take(self, name: str, text: str) -> None:
        try:
            self.answer = self.answer.changed({name: text})
            self._complaint.clear()
        except Refusal as refusal:
            self._complaint.setText(say(refusal.message))

    def _accept_if_right(self) -> None:
        self.ok.setFocus()  # a value that is still being typed counts
        if not self._complaint.text():
            self.accept()


def ask(parent: QWidget, title: str, explanation: str, suggested: _Asked) -> _Asked | None:
    question = Question(parent, title, explanation, suggested)
    accepted = question.exec()
    question.deleteLater()
    return question.answer if accepted else None


def ask_server(parent: QWidget, kind: str, title: str, explanation: str) -> str:
    """Its address, which is offered again next time. Empty if the user thinks better of it."""
    answer = ask(parent, title, explanation, _Server(str(preferences().value(f"servers/{kind}", ""))))
    if answer is not None:
        preferences().setValue(f"servers/{kind}", answer.address)
    return answer.address if answer else ""


def ask_choice(parent: QWidget, title: str, explanation: str, choices: list[str]) -> str | None:
    """The first is suggested."""
    chosen, accepted = QInputDialog.getItem(parent, title, explanation, choices, editable=False)
    return chosen if accepted else None


def ask_buttons(parent: QWidget, question: str, buttons: dict[Answer, str]) -> Answer:
    """The first is the default. One with no text keeps Qt's own, and Cancel is always there."""
    box = QMessageBox(QMessageBox.Icon.Question, "HTA Planner", question, Answer.Cancel, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    for answer, text in buttons.items():
        button = box.addButton(answer)
        if text:
            button.setText(text)
    box.setDefaultButton(next(iter(buttons)))
    answer = Answer(box.exec())
    box.deleteLater()
    return answer
