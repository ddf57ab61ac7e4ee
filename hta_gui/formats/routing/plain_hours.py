"""Times such as 8 and 17, which their own table could not tell from minutes."""

from hta_gui.formats.data import cells
from hta_gui.formats.data.columns import time_columns
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Dataset, file_column
from hta_gui.formats.values.plain_times import LAST_HOUR, as_times
from hta_gui.formats.values.times import note_minutes, note_unit
from hta_gui.formats.values.units import unit_of


def with_plain_hours_settled(context: ReadContext, dataset: Dataset) -> Dataset:
    """They are hours if another table has clock times. Otherwise they stay minutes, with a note."""
    columns = {name: time_columns(name, table) for name, table in dataset.tables.items()}
    texts = {
        name: {cell for column in columns[name] for cell in table.columns[column]} - {""}
        for name, table in dataset.tables.items()
    }
    has_clocks = any(":" in cell for own in texts.values() for cell in own)
    for name in texts if dataset.metric == "globe" and not context.options.times else ():
        headers = list(
            dict.fromkeys(filter(None, (file_column(dataset, name, column) for column in columns[name])))
        )
        if not (numbers := _small_numbers(texts[name])) or not dataset.readings or any(map(unit_of, headers)):
            continue
        hours, text = as_times(numbers, "hours"), max(numbers, key=numbers.__getitem__)
        if not has_clocks:
            note_minutes(context, headers, text, hours[text], "hours")
            continue
        note_unit(context, headers, text, hours[text], "hours")
        table = dataset.tables[name]
        for column in columns[name]:
            table = table.with_column(column, (hours.get(cell, cell) for cell in table.columns[column]))
        dataset = dataset.with_table(name, table)
    return dataset


def _small_numbers(texts: set[str]) -> dict[str, float]:
    """Empty unless all could be hours, and not all are 0."""
    if not all(cells.parses(cells.amount, text) for text in texts):
        return {}
    numbers = {text: cells.amount(text) for text in texts}
    return numbers if 0 < max(numbers.values(), default=0) <= LAST_HOUR else {}
