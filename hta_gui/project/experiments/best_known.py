"""A table of the best known values of instances, with the rounding that each was measured under."""

from pathlib import Path
from typing import NamedTuple

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.options import ROUNDINGS, ReadOptions
from hta_gui.formats.files.sources import open_source
from hta_gui.formats.tables.files import sheets_in
from hta_gui.formats.tables.header import table_in
from hta_gui.formats.values.numbers import Spelling
from hta_gui.project.model.content import Content
from solvers import Message, Refusal

_COLUMNS = ("instance", "best", "rounding")


class BestKnown(NamedTuple):
    file: str
    values: dict[str, float]  # by instance
    roundings: dict[str, str]

    def rounded_alike(self, content: Content) -> Content:
        """With its distances rounded as they were for its best value."""
        rounding = self.roundings.get(content.dataset.name)
        has_distances = hasattr(content.dataset.options, "rounding")
        return content.with_options({"rounding": rounding}) if rounding and has_distances else content


def read_best_known(path: Path) -> BestKnown:
    context = ReadContext(path, ReadOptions())
    template = "{file} cannot be read as best known values. Give a CSV with the columns instance and best."
    unreadable = context.refusal("bad-best-known", template)
    try:
        sheet = sheets_in(context, open_source(context))[0]
        table = table_in(context, sheet, lambda name: folded(name) in _COLUMNS)
    except Refusal as refusal:
        raise unreadable from refusal
    instance, best, rounding = (find_column(table, name) for name in _COLUMNS)
    if instance is None or best is None:
        raise unreadable
    known = BestKnown(path.name, {}, {})
    values = table.columns[best]
    if any("," in value for value in values):  # by itself, the point of 524.611 is always a decimal one
        values = Spelling(context, table, sheet.separator).standard(best, values)
    for name, value, way in zip(table.columns[instance], values, table.column(rounding or ""), strict=True):
        if not cells.parses(cells.number, value):
            template = "The best known value of {name} in {file} is “{text}”. Give a number."
            raise context.refusal("bad-best-known", template, name=name, text=value)
        if folded(way) not in ("", *ROUNDINGS):
            template = "The rounding of {name} in {file} is “{text}”. Give one of {known}, or leave it empty."
            raise context.refusal("bad-best-known", template, name=name, text=way, known=ROUNDINGS)
        known.values[name], known.roundings[name] = cells.number(value), folded(way)
    return known


def origin_of_gaps(known: BestKnown | None, instances: list[str]) -> Message:
    if known is None:
        return Message("gaps", "Gaps are from the best of these runs.")
    if lacking := [name for name in dict.fromkeys(instances) if name not in known.values]:
        template = "Gaps are from {file}. It lacks {names}, whose gaps are from the best of these runs."
        return Message("gaps", template, file=known.file, names=lacking)
    return Message("gaps", "Gaps are from the best known values in {file}.", file=known.file)
