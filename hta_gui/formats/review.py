"""Doubts about a dataset that was read without fault."""

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.kinds import KINDS
from hta_gui.formats.tables.positions import note_strays


def review(context: ReadContext, dataset: Dataset) -> None:
    if unused := [name for name in context.options.where if name not in context.filtered]:
        raise context.refusal(
            "unknown-column",
            "No table has the {names:column|columns} {names} that --where names.",
            names=unused,
        )
    if dataset.metric == "globe":
        note_strays(context, [table for name, table in dataset.tables.items() if name != "vehicles"])
    KINDS[dataset.kind].review(context, dataset)
