"""A strip above the work for errors, news and long tasks. A mere notice never needs a dialog."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QGuiApplication, QIcon
from PySide6.QtWidgets import QFrame, QLabel, QProgressBar

from hta_gui.project.model.bidi import left_to_right
from hta_gui.project.system.log import log_error
from hta_gui.ui.widgets.look import icon, theme
from hta_gui.ui.widgets.parts import button, label, row, tool
from hta_gui.words import say, tr
from solvers import Refusal

Offer = tuple[str, Callable[[], object]]  # a button's text, and what it does
_MOST_OFFERS = 3


class NoticeBar(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.text = label(wrap=True)
        self._sign = QLabel()
        self._offers: tuple[Offer, ...] = ()
        self.refusal: Refusal | None = None  # while one is on show
        self.buttons = [button("", partial(self._accept_offer, index)) for index in range(_MOST_OFFERS)]
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedSize(200, 12)
        close = tool("close", tr("Dismiss"))
        close.clicked.connect(self.hide)
        layout = row(self._sign, self.text, self._bar, *self.buttons, close, margin=6)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.hide()

    def inform(self, text: str, *offers: Offer, share: float | None = None) -> None:
        self._present(text, icon("information-outline", theme().accent), offers)
        self._bar.setVisible(share is not None)
        self._bar.setValue(round(100 * (share or 0)))

    def add(self, text: str, offer: Offer) -> None:
        """Like `inform`, but a notice with a button of its own stays, and gains this one."""
        if self.isVisible() and 0 < len(self._offers) < _MOST_OFFERS:
            self.inform(self.text.text(), *self._offers, offer)
        else:
            self.inform(text, offer)

    def offer(self, *offers: Offer) -> None:
        """The buttons of the notice that is on show. Those for which there is no room are left out."""
        self._offers = offers
        for index, offered in enumerate(self.buttons):
            offered.setText(offers[index][0] if index < len(offers) else "")
            offered.setVisible(index < len(offers))

    def withdraw(self, text: str) -> None:
        """Unless another notice has taken its place."""
        if self.says(text):
            self.hide()

    def says(self, text: str) -> bool:
        return self.text.text() == left_to_right(text)

    def report(self, error: BaseException) -> None:
        alert = icon("alert-circle", theme().bad)
        if isinstance(error, Refusal):
            self._present(say(error.message), alert, ())
            self.refusal = error
            return
        copy = partial(QGuiApplication.clipboard().setText, log_error(error))
        text = tr("Something went wrong, but your work is still here: {error}", error=repr(error)[:300])
        self._present(text, alert, ((tr("Copy the details"), copy),))

    def _present(self, text: str, sign: QIcon, offers: tuple[Offer, ...]) -> None:
        self.text.setText(left_to_right(text))
        self._sign.setPixmap(sign.pixmap(20, 20))
        self.refusal = None
        self.offer(*offers)
        self._bar.hide()
        self.show()

    def _accept_offer(self, index: int) -> None:
        self.hide()
        self._offers[index][1]()
