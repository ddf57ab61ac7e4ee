"""The document's tables, a tab for each."""

from functools import partial

from PySide6.QtWidgets import QLineEdit, QMenu, QTabWidget, QToolButton, QWidget

from hta_gui.column_titles import column_title
from hta_gui.project.model import edits
from hta_gui.project.model.content import TABLE_TITLES
from hta_gui.ui.panels.editable_table import EditableTable
from hta_gui.ui.panels.table_model import TableModel
from hta_gui.ui.state.cell_editors import CellEditors
from hta_gui.ui.state.kind_ui import KindUis
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import column, row, tip, tool
from hta_gui.words import number, say, tr
from solvers import Message
from solvers.internal import Phrase


class DataPanel(QTabWidget):
    def __init__(self, workspace: Workspace, kinds: KindUis) -> None:
        super().__init__(documentMode=True)
        self.pages: dict[str, TablePage] = {}
        self._workspace, self._kinds = workspace, kinds
        workspace.opened.connect(self._rebuild)
        workspace.changed.connect(self._refresh)
        workspace.selected.connect(self._follow_selection)

    def reveal(self, fault: Message) -> None:
        """Go to the cells that a message speaks of, if it speaks of any."""
        if page := self.pages.get(fault.values.get("table", "")):
            self.setCurrentWidget(page)
            page.go_to(fault.values.get("row", 0), fault.values.get("column", ""))
            if "rows" in fault.values:
                page.view.select_rows(fault.values["rows"])
                page.view.scrollTo(page.view.currentIndex())

    def _rebuild(self) -> None:
        while self.count():  # from the end, so that no tab of the last document comes into sight
            self.removeTab(self.count() - 1)
        for page in self.pages.values():
            page.deleteLater()
        self.pages = {name: TablePage(self._workspace, name) for name in self._shown_tables()}
        for page in self.pages.values():
            self.addTab(page, "")
        for tab in self._kinds.current.table_tabs:
            self.addTab(tab.panel, tr(tab.title))

    def _shown_tables(self) -> list[str]:
        dataset = self._workspace.content.dataset
        return [name for name in TABLE_TITLES if self._kinds.current.shows_table(dataset, name)]

    def _follow_tables(self) -> None:
        """A table that an edit has brought comes into sight."""
        shown = self._shown_tables()
        for name in set(self.pages) - set(shown):
            page = self.pages.pop(name)
            self.removeTab(self.indexOf(page))
            page.deleteLater()
        for name in (name for name in shown if name not in self.pages):
            self.pages[name] = TablePage(self._workspace, name)
            self.setCurrentIndex(self.insertTab(len(self.pages) - 1, self.pages[name], ""))

    def _refresh(self) -> None:
        self._follow_tables()
        for index, (name, page) in enumerate(self.pages.items()):
            page.refresh()
            count = len(self._workspace.content.dataset.tables[name])
            self.setTabText(index, tr(TABLE_TITLES[name]) + f" ({number(count)})" * (index == 0))

    def _follow_selection(self) -> None:
        self.pages[self._workspace.content.kind.main_table].follow_selection()


class TablePage(QWidget):
    def __init__(self, workspace: Workspace, name: str) -> None:
        super().__init__()
        self._workspace, self._name = workspace, name
        self._following = False
        self.view = EditableTable(TableModel(workspace, name))
        CellEditors(self.view, workspace, Phrase("edit"), self.view.table.write_at)
        self.filter = QLineEdit(placeholderText=tr("Find"), clearButtonEnabled=True)
        self.filter.textChanged.connect(self.view.table.set_filter)
        self.add = tool("table-row-plus-after", tr("Add a row"))
        self.remove = tool("table-row-remove", tr("Remove the selected rows"))
        self.rules = tool("table-column-plus-after", tr("Add a column for another rule"))
        self.add.clicked.connect(self._add_row)
        self.remove.clicked.connect(self._remove_rows)
        self._menu = QMenu(self, toolTipsVisible=True)
        self._menu.aboutToShow.connect(self._offer_columns)
        self.rules.setMenu(self._menu)
        self.rules.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        tools = () if name == "units" else (self.add, self.remove, self.rules)  # units come with their shapes
        self.setLayout(column(row(self.filter, *tools), self.view, margin=4))
        if name == workspace.content.kind.main_table:
            self.view.selectionModel().selectionChanged.connect(self._share_selection)
            self.filter.returnPressed.connect(self._show_found)
            self.filter.setToolTip(tip(tr("Type to list the rows that match. Enter shows them on the map.")))

    def refresh(self) -> None:
        """The district table grows from nothing, so its columns follow their cells."""
        self.view.table.refresh()
        if self._name == "districts":
            self.view.fit_columns()

    def follow_selection(self) -> None:
        if self.view.selected_rows() != sorted(self._workspace.selection):
            self._following = True
            self.view.select_rows(self._workspace.selection)
            self._following = False

    def go_to(self, table_row: int, name: str) -> None:
        self.filter.clear()
        model = self.view.table
        if table_row in model.rows:
            position = model.columns.index(name) if name in model.columns else 0
            self.view.setCurrentIndex(model.index(model.rows.index(table_row), position))
            self.view.setFocus()

    def _share_selection(self) -> None:
        if not self._following:
            self._workspace.select(self.view.selected_rows())

    def _show_found(self) -> None:
        if self.filter.text():
            self._workspace.select(sorted(self.view.table.rows))
            self._workspace.zoom_wanted.emit()

    def _add_row(self) -> None:
        self._workspace.edit(Phrase("add a row"), lambda content: edits.add_row(content, self._name))
        self.go_to(len(self._workspace.content.dataset.tables[self._name]) - 1, "id")

    def _remove_rows(self) -> None:
        if rows := set(self.view.selected_rows()):
            self.view.clearSelection()
            self._workspace.edit(
                Phrase("remove rows"), lambda content: edits.remove_rows(content, self._name, rows)
            )

    def _offer_columns(self) -> None:
        self._menu.clear()
        for names, about in edits.columns_to_add(
            self._workspace.content, self._name, self.view.table.columns
        ):
            action = self._menu.addAction(f"{say(column_title(names[0]))}\t{tr(about)}")
            action.triggered.connect(partial(self._add_columns, names))

    def _add_columns(self, names: tuple[str, ...], *_: object) -> None:
        self._workspace.edit(
            Phrase("add a column"), lambda content: edits.add_column(content, self._name, *names)
        )
        self.go_to(0, names[0])
