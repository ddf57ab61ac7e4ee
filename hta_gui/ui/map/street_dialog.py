"""Asking which tile server may be told what area is in sight."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from hta_gui.ui.map.tile_server import is_tile_address
from hta_gui.ui.widgets.parts import button, column, label, row
from hta_gui.ui.widgets.preferences import preferences
from hta_gui.words import tr
from solvers.internal import Phrase

OPENSTREETMAP = ("https://tile.openstreetmap.org/{z}/{x}/{y}.png", Phrase("© OpenStreetMap contributors"))


class ServerDialog(QDialog):
    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Street background"))
        self.setMinimumWidth(520)
        self.address, self.attribution = QLineEdit(), QLineEdit()
        self.preset = button(tr("Use OpenStreetMap"), lambda: self._fill(*_openstreetmap()), link=True)
        self.preset.setAutoDefault(False)
        self._complaint = label(tr("An address starts with https:// and holds {z}, {x} and {y}."), "bad")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.show_button = buttons.addButton(tr("Show streets"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout()
        form.addRow(tr("Tile server"), self.address)
        form.addRow(tr("Attribution"), self.attribution)
        notice = tr(
            "Streets are fetched from this server as you look at the map. It learns which area is in sight, "
            "and nothing else of your data."
        )
        parts = (label(notice, wrap=True), form, self._complaint, None, row(self.preset, None, buttons))
        self.setLayout(column(*parts, margin=12))
        self.address.textChanged.connect(self._check)
        self._fill(*remembered_server())

    def choice(self) -> tuple[str, str]:
        return self.address.text().strip(), self.attribution.text().strip()

    def _fill(self, address: str, attribution: str) -> None:
        self.address.setText(address)
        self.attribution.setText(attribution)

    def _check(self) -> None:
        is_right = is_tile_address(self.choice()[0])
        self.show_button.setEnabled(is_right)
        self._complaint.setVisible(not is_right)


def remembered_server() -> tuple[str, str]:
    stored = preferences()
    address = str(stored.value("streets/address", ""))
    return (address, str(stored.value("streets/attribution", ""))) if address else _openstreetmap()


def ask_for_server(parent: QWidget | None) -> tuple[str, str] | None:
    """The address and the attribution, or None if the user thinks better of it."""
    dialog = ServerDialog(parent)
    choice = dialog.choice() if dialog.exec() else None
    dialog.deleteLater()
    if choice:
        stored = preferences()
        stored.setValue("streets/address", choice[0])
        stored.setValue("streets/attribution", choice[1])
    return choice


def _openstreetmap() -> tuple[str, str]:
    return OPENSTREETMAP[0], tr(OPENSTREETMAP[1])
