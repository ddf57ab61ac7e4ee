"""One line on what is going on."""

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar

from hta_gui.drawing.common.stage_words import stage_in_brief
from hta_gui.ui.state.solving import Solving, State
from hta_gui.ui.state.workspace import Workspace
from hta_gui.ui.widgets.parts import label
from hta_gui.words import say, tr

_BAR_STEPS = 1000


class StatusBar(QStatusBar):
    def __init__(self, workspace: Workspace, solving: Solving) -> None:
        super().__init__()
        self._workspace, self._solving = workspace, solving
        self.line = label()
        self.line.setIndent(6)
        self.line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._background = label(tone="faint")
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedSize(160, 12)
        self.addWidget(self.line, 1)
        self.addPermanentWidget(self._background)
        self.addPermanentWidget(self.bar)
        for signal in (
            workspace.shown,
            workspace.compiler.changed,
            workspace.compiler.progressed,
            solving.state_changed,
            solving.progressed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        state, share = self._solving.state, self._share()
        running = state in (State.RUNNING, State.PAUSED)
        self._background.setVisible(state is State.IDLE and share is not None)
        self._background.setText(tr("Preparing the solvers for this computer… {share:.0%}", share=share or 0))
        self.bar.setVisible(state is State.RUNNING or share is not None)
        self.bar.setMaximum(0 if share is None else _BAR_STEPS)
        self.bar.setValue(round((share or 0) * _BAR_STEPS))
        if state is State.COMPILING:
            template = "Preparing this method for your computer: {share:.0%}. That happens only once."
            self.line.setText(tr(template, share=share))
            return
        parts = self._of_run() if running else self._of_plan()
        if summary := self._workspace.summary:
            parts += [summary.verdict, *map(say, summary.faults[: 0 if running else 1])]
        self.line.setText("  ·  ".join(parts))

    def _share(self) -> float | None:
        """Of the run, or else of compiling."""
        solving, compiler = self._solving, self._workspace.compiler
        if solving.state in (State.RUNNING, State.PAUSED):
            return solving.latest.share if solving.latest else None
        return compiler.share_done(solving.method) if compiler.busy or solving.method else None

    def _of_run(self) -> list[str]:
        latest, history, limit = self._solving.latest, self._solving.history, self._solving.time_limit
        parts = [tr("Paused")] if self._solving.state is State.PAUSED else []
        if latest is None:
            return parts or [tr("Starting…")]
        spent = tr(
            "{spent:.1f} s of {limit} s" if limit else "{spent:.1f} s", spent=latest.seconds, limit=limit
        )
        parts += [spent, tr("best {cost}", cost=float(latest.best))]
        if history.latest_stage:
            parts.append(stage_in_brief(history.latest_stage, history.stage_before))
        return parts

    def _of_plan(self) -> list[str]:
        solution = self._workspace.content.solution if self._workspace.document else None
        if solution is None or solution.run_info is None:
            return []
        return [tr("Solved by {method} in {seconds:.1f} s, seed {seed:d}", **vars(solution.run_info))]
