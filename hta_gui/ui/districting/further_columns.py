"""The further columns to balance, each with its tolerance."""

from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtWidgets import QWidget

from hta_gui.formats.data.options import further_text
from hta_gui.project.districting.jobs import options_of
from hta_gui.project.model.content import Content
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import column
from hta_gui.ui.widgets.settings_form import SettingsForm
from solvers.internal import Phrase, Settings, setting

_FIRST_TOLERANCE = 5.0


@dataclass(frozen=True)
class _Further(Settings):
    column: str = setting(
        "", "Also balance", "A further column to share out, such as revenue beside customers."
    )
    tolerance: float = setting(
        _FIRST_TOLERANCE,
        "…within (%)",
        "How far a district may be above or below its share of it.",
        high=1000,
    )


class FurtherColumns(QWidget):
    """A pair of fields for each, and an empty choice for one more."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.form = SettingsForm()
        self.form.edited.connect(self._edit)
        self.setLayout(column(self.form))
        workspace.settling.connect(self.form.settle)

    def refresh(self, columns: list[str]) -> None:
        """`columns` are those that hold numbers."""
        options = options_of(self._workspace.content.dataset)
        taken = {options.population, *(name for name, _ in options.further)}
        settings, texts, offers = [], dict[str, str](), {}
        for place, (name, tolerance) in enumerate([*options.further, ("", _FIRST_TOLERANCE)]):
            for about in _Further.described()[: 2 if name else 1]:
                settings.append(replace(about, name=f"{about.name} {place}"))
            texts |= {f"column {place}": name, f"tolerance {place}": str(tolerance)}
            offers[f"column {place}"] = ["", *filter(None, [name]), *(c for c in columns if c not in taken)]
        self.form.present(settings, texts, offers)

    def _edit(self, field: str, text: str) -> None:
        self._workspace.edit(Phrase("change an option"), partial(_with_field, field, text))


def _with_field(field: str, text: str, content: Content) -> Content:
    name, place = field.split()
    further = [_Further(*pair) for pair in options_of(content.dataset).further]
    further += [_Further()] * (int(place) + 1 - len(further))
    further[int(place)] = further[int(place)].changed({name: text})
    return content.with_options(
        {"also_balance": further_text((f.column, f.tolerance) for f in further if f.column)}
    )
