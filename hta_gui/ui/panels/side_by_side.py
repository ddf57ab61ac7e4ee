"""Two plans on maps that move together, with their figures and what moved between them."""

from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QDialog, QWidget

from hta_gui.drawing.pictures import picture_of
from hta_gui.project.model import scenarios
from hta_gui.project.model.content import Content
from hta_gui.project.model.places import id_and_name
from hta_gui.ui.map.map_view import MapView
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.notice_bar import NoticeBar
from hta_gui.ui.widgets.parts import check_box, column, label, row
from hta_gui.ui.widgets.table_view import PlainTable
from hta_gui.ui.widgets.text_model import TextModel
from hta_gui.words import number, tr
from solvers.internal import Phrase

_MOVED = {
    "routing": Phrase("{count} {count:stop has|stops have} another vehicle."),
    "clustering": Phrase("{count} {count:point is|points are} in another group."),
    "districting": Phrase("{count} {count:unit is|units are} in another district."),
}


_HEADLINES = _MOVED | {
    "districting": Phrase("{count} {count:unit|units} and {people} people moved ({share:.1%})")
}


class ChangeNotice(QObject):
    """After solving from a plan, says how much has changed and offers to show it."""

    def __init__(self, window: QWidget, workspace: Workspace, notices: NoticeBar) -> None:
        super().__init__(window)
        self.comparison: SideBySide | None = None
        self._window, self._workspace, self._notices = window, workspace, notices

    def tell(self, before: Content) -> None:
        after = self._workspace.content
        if before.summary is None or after.summary is None or before.ids != after.ids:
            return
        count = len(scenarios.difference(before, after, by_name=True).rows)
        sides = [(tr("Before"), before), (tr("Now"), after)]
        told = tr(_MOVED[after.dataset.kind], count=count)
        self._notices.inform(told, (tr("See what changed"), partial(self._compare, sides)))

    def _compare(self, sides: list[tuple[str, Content]]) -> None:
        self.comparison = SideBySide(self._window, sides, by_name=True)
        self.comparison.show()


class SideBySide(QDialog):
    def __init__(self, parent: QWidget, sides: list[tuple[str, Content]], by_name: bool = False) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare two plans"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._names, self._contents = [name for name, _ in sides], [content for _, content in sides]
        self._difference = scenarios.difference(self._contents[0], self._contents[1], by_name)
        self.maps = [MapView(), MapView()]
        for view, other, content in zip(self.maps, reversed(self.maps), self._contents, strict=True):
            if picture := picture_of(content):
                picture.show(content.summary)
            view.set_picture(picture)
            view.box.sigRangeChangedManually.connect(partial(_lead, view, other))
        self.figures, self.moved = TextModel(), TextModel(text_columns=3)
        self._list_figures()
        self._list_moved()
        self.highlight = check_box(tr("Mark them on the maps"), tr("Outline all that is in another group."))
        self.highlight.toggled.connect(self._mark)
        self.highlight.setChecked(True)
        self.headline = label(self._headline(), "heading")
        self._lay_out()

    def _lay_out(self) -> None:
        tables = [PlainTable(self.figures), PlainTable(self.moved)]
        for table in tables:
            table.verticalHeader().hide()
            table.setFixedHeight(160)
            table.fit_columns()
        tables[1].clicked.connect(lambda index: self._zoom_to(index.row()))
        maps = row(
            *(column(label(name, "heading"), view) for name, view in zip(self._names, self.maps, strict=True))
        )
        lower = row(
            column(label(tr("FIGURES"), "heading"), tables[0]),
            column(row(self.headline, None, self.highlight), tables[1]),
        )
        for layout in (maps, lower):
            layout.setStretch(0, 1)
            layout.setStretch(1, 1)
        self.setLayout(column(maps, lower, margin=10))
        self.resize(1180, 680)

    def _headline(self) -> str:
        moved = self._difference
        headline = _HEADLINES[self._contents[0].dataset.kind]
        return tr(headline, count=len(moved.rows), people=moved.amount, share=moved.share)

    def _list_figures(self) -> None:
        summaries = [content.summary for content in self._contents if content.summary]
        totals = [dict(summary.totals) | {Phrase("Check"): summary.verdict} for summary in summaries]
        lines = [(tr(name), *(side.get(name, "") for side in totals)) for name in totals[0] | totals[1]]
        self.figures.present(["", *self._names], lines)

    def _list_moved(self) -> None:
        first, rows = self._contents[0], self._difference.rows
        names = first.table.column("name")
        columns = [[id_and_name(first.ids[row], names[row]) for row in rows.tolist()]]
        for content in self._contents:
            columns.append([name or tr("none") for name in scenarios.group_names(content)[rows].tolist()])
        headers = ["id", *self._names]
        if (population := getattr(first.problem, "population", None)) is not None:
            headers.append(tr("Population"))
            columns.append([number(value) for value in population[rows]])
        self.moved.present(headers, list(zip(*columns, strict=True)))

    def _mark(self, marked: bool) -> None:
        for view in self.maps:
            if view.picture:
                view.picture.selection = tuple(self._difference.rows.tolist()) if marked else ()
                view.redraw()

    def _zoom_to(self, position: int) -> None:
        for view in self.maps:
            view.zoom_to([int(self._difference.rows[position])])


def _lead(leader: MapView, follower: MapView, *_: object) -> None:
    follower.show_range(leader.box.viewRect())
