"""What the workbooks of all plans share: their last two sheets, and titles in the user's language."""

from collections.abc import Collection, Mapping, Sequence
from datetime import timedelta
from pathlib import Path

from hta_gui.column_titles import column_title
from hta_gui.formats.writers.columns import Value
from hta_gui.project.model.content import Content
from hta_gui.words import say, tr

Sheet = Mapping[str, Sequence[Value | timedelta]]


def write_plan_workbook(
    path: Path,
    content: Content,
    sheets: Mapping[str, Sheet],
    totals: Sequence[tuple[str, Value]],
    settings: Sequence[tuple[str, str]],
    fractions: str,
) -> None:
    """The columns of `sheets` are `titled` already. `fractions` is their number format."""
    from hta_gui.formats.writers.workbook import write_workbook  # XlsxWriter is slow to import

    broken = [(tr("Broken rule"), say(fault)) for fault in content.plan_summary.report.violations]
    known = [(name, value) for name, value in (*totals, *broken) if value is not None]
    names, figures = zip(*known, strict=True)
    labels, texts = zip(*settings, strict=True)
    every_sheet: dict[str, Sheet] = {
        **sheets,
        tr("Plan"): titled({"figure": names, "value": figures}),
        tr("Settings"): titled({"setting": labels, "value": texts}),
    }
    write_workbook(path, every_sheet, fractions)


def titled(sheet: Sheet, users_own: Collection[str] = ()) -> Sheet:
    """The columns in `users_own` keep their names."""
    titles = {name: say(column_title(name)) for name in sheet if name not in users_own}
    return {name if titles.get(name, name) in sheet else titles[name]: cells for name, cells in sheet.items()}
