"""What is asked of the plan, and how to solve. A researcher finds every setting under Advanced."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QFrame, QScrollArea

from hta_gui.project.model import edits
from hta_gui.project.model.content import Content
from hta_gui.project.model.solving_again import has_hand_work
from hta_gui.ui.state.kind_ui import KindUis
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import caption, check_box, column, fold, holding, label, narrow_combo, row, tip
from hta_gui.ui.widgets.settings_form import SettingsForm
from hta_gui.words import number, say, tr
from solvers import Budget
from solvers.internal import METHODS, Phrase, method_named, objection


class SolvePanel(QScrollArea):
    unfolded = Signal(bool)  # whether it now shows more than the everyday options

    def __init__(self, workspace: Workspace, kinds: KindUis) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._workspace, self._kinds = workspace, kinds
        self.options, self.more_options = SettingsForm(), SettingsForm()
        self.time, self.more_budget = SettingsForm(), SettingsForm()
        self.settings = SettingsForm()
        self.method = narrow_combo()
        self.from_plan = check_box(
            tr("Start from the present plan"),
            tr("A plan that you have worked on is always the start, unless you choose Start afresh."),
        )
        self._about_method = label(tone="faint", wrap=True)
        self._lay_out()
        for form in (self.options, self.more_options):
            form.edited.connect(self._set_option)
        for form in (self.time, self.more_budget):
            form.edited.connect(self._set_budget)
        self.settings.edited.connect(self._set_setting)
        for form in (self.options, self.more_options, self.time, self.more_budget, self.settings):
            workspace.settling.connect(form.settle)
        self.method.currentIndexChanged.connect(self._set_method)
        self.from_plan.clicked.connect(self._set_start)
        workspace.opened.connect(self._offer_choices)
        workspace.changed.connect(self._refresh)

    def _lay_out(self) -> None:
        editors = [kind.option_editor for kind in self._kinds.all if kind.option_editor is not None]
        more, self.more = fold(tr("More options"), *editors, self.from_plan, self.more_options)
        advanced, self.advanced = fold(tr("Advanced"), self._about_method, self.more_budget, self.settings)
        for handle in (self.more, self.advanced):
            handle.toggled.connect(
                lambda _: self.unfolded.emit(self.more.isChecked() or self.advanced.isChecked())
            )
        parts = (self.options, self.time, row(caption(tr("Method")), self.method), more, advanced)
        layout = column(label(tr("SOLVE"), "heading"), *parts, None, margin=8)
        layout.setSpacing(4)
        self.setWidget(holding(layout))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def _offer_choices(self) -> None:
        content = self._workspace.content
        with QSignalBlocker(self.method):
            self.method.clear()
            for method in METHODS[content.dataset.kind]:
                title = tr(method.title)
                is_named = method.name in method.title.lower()
                self.method.addItem(title if is_named else f"{title} ({method.name})", method.name)
        self.method.view().setMinimumWidth(self.method.view().sizeHintForColumn(0) + 30)

    def _refresh(self) -> None:
        content = self._workspace.content
        options, request = content.dataset.options, content.request
        offers = self._kinds.current.option_choices(content.dataset)
        everyday, others = self._kinds.current.sorted_options(content.dataset)
        self.options.present(everyday, options.texts(), offers)
        self.more_options.present(others, options.texts(), offers)
        for kind in self._kinds.all:
            if kind.option_editor is not None:
                kind.option_editor.setVisible(kind is self._kinds.current)
        method = method_named(content.dataset.kind, request.method)
        seconds, *other_limits = Budget.described()
        self.time.present([seconds], request.budget.texts())
        usual = number(method.default_seconds) if method.default_seconds else tr("until done")
        self.time.editors["seconds"].setProperty("placeholderText", usual)
        self.more_budget.present(other_limits, request.budget.texts())
        self.settings.present(
            method.settings.described(), method.settings().changed(request.settings).texts()
        )
        self._about_method.setText(tr(method.summary))
        is_implied = request.start is None and has_hand_work(content)
        self.from_plan.setEnabled(content.solution is not None and not is_implied)
        self.from_plan.setChecked(request.start is not None or is_implied)
        self._refresh_methods(content)

    def _refresh_methods(self, content: Content) -> None:
        """Grey out each method that cannot keep the problem's rules, with the reason."""
        choices = self.method.model()
        assert isinstance(choices, QStandardItemModel)
        for index, method in enumerate(METHODS[content.dataset.kind]):
            reason = None if content.fault else objection(method, content.problem)
            choices.item(index).setEnabled(reason is None)
            choices.item(index).setToolTip(tip(say(reason) if reason else tr(method.summary)))
        with QSignalBlocker(self.method):
            self.method.setCurrentIndex(self.method.findData(content.request.method))

    def _set_option(self, name: str, text: str) -> None:
        self._workspace.edit(
            Phrase("change an option"), lambda content: self._kinds.current.with_option(content, name, text)
        )

    def _set_budget(self, name: str, text: str) -> None:
        def change(content: Content) -> Content:
            return content.with_request(budget=content.request.budget.changed({name: text}))

        self._workspace.edit(Phrase("change a setting"), change)

    def _set_setting(self, name: str, text: str) -> None:
        self._workspace.edit(Phrase("change a setting"), lambda content: content.with_setting(name, text))

    def _set_method(self) -> None:
        name = self.method.currentData()
        self._workspace.edit(
            Phrase("change the method"), lambda content: content.with_request(method=name, settings={})
        )
        self._workspace.compiler.compile_when_idle([(self._workspace.content.dataset.kind, name)])

    def _set_start(self, from_plan: bool) -> None:
        def change(content: Content) -> Content:
            if from_plan:
                return content.starting_from_plan(frozenset())
            return edits.without_start(content)

        self._workspace.edit(Phrase("change the start"), change)
