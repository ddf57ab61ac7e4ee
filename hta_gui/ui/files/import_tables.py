"""The first rows of each table that is being imported, with what was understood beside what was typed."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtWidgets import QTabWidget

from hta_gui.column_titles import column_title
from hta_gui.formats.kinds import KINDS
from hta_gui.formats.preview import Preview
from hta_gui.formats.understanding import Understood
from hta_gui.project.importing import Attempt
from hta_gui.project.model.content import TABLE_TITLES
from hta_gui.ui.widgets.look import theme
from hta_gui.ui.widgets.parts import tip
from hta_gui.ui.widgets.qt_names import Index, Role
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.ui.widgets.text_model import TextModel
from hta_gui.words import say, tr

_WIDEST_COLUMN = 290
_LONGEST_TYPED = 18  # beside a reading, which must stay in sight


class _Rows(TextModel):
    """Cells with a reading are tinted, and show all their text as a tip."""

    def __init__(self) -> None:
        super().__init__(text_columns=10**6)
        self._read: dict[tuple[int, int], str] = {}

    def show(self, shown: Preview, columns: Mapping[str, Understood]) -> None:
        role_of = {name: say(column_title(role)) for role, name in shown.roles.items()}
        names = sorted(shown.rows.columns, key=lambda name: name not in role_of)
        lines = [list(row) for row in zip(*(shown.rows.columns[name] for name in names), strict=True)]
        self._read = {}
        for position, name in enumerate(names):
            for row, read in enumerate(columns[name].readings[: len(lines)] if name in columns else ()):
                if read:
                    self._read[row, position] = f"{lines[row][position]} → {read}"
                    lines[row][position] = f"{_shortened(lines[row][position])} → {read}"
        self.present([_heading(name, role_of.get(name), columns.get(name)) for name in names], lines)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        whole = self._read.get((index.row(), index.column()))
        if whole and role == Role.BackgroundRole:
            return theme().tint(theme().accent, 0.12)
        return tip(whole) if whole and role == Role.ToolTipRole else super().data(index, role)


class ImportTables(QTabWidget):
    def __init__(self) -> None:
        super().__init__(documentMode=True)
        self.setTabBarAutoHide(True)
        self.rows = {name: _Rows() for name in ("main", "vehicles", "depots")}
        self._views = {name: PlainTable(model) for name, model in self.rows.items()}
        for view in self._views.values():
            view.verticalHeader().hide()
            view.setParent(self)
            view.hide()

    def present(self, tried: Attempt) -> None:
        previews = {"main": tried.preview, **tried.preview.others}
        current = self.currentWidget()
        self.clear()
        for key, shown in previews.items():
            name = KINDS[shown.kind].main_table if key == "main" else key
            self.rows[key].show(
                shown, {about.column: about for about in tried.columns if about.table == name}
            )
            self.addTab(self._views[key], tr(TABLE_TITLES[name]))
            self._views[key].fit_columns(most=40, widest=_WIDEST_COLUMN)
        self.setCurrentIndex(max(0, self.indexOf(current)) if current else 0)


def _heading(name: str, role: str | None, about: Understood | None) -> str:
    total = tr("total {total}", total=about.total_text) if about and about.total_text else ""
    return "\n".join([name, f"→ {role}" if role else "", about.range_text if about else "", total])


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_TYPED else text[: _LONGEST_TYPED - 1] + "…"
