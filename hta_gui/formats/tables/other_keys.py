"""What else a matrix or a plan may call the rows of a table: their numbers, or another column."""

from collections.abc import Collection

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.dataset import Reading
from hta_gui.formats.data.matching import matcher


def ids_by_other_key(
    context: ReadContext, reading: Reading | None, keys: Collection[str], least: int
) -> dict[str, str]:
    """The id for each key, if `least` keys are those of one other column, and most are no ids."""
    if reading is None:
        return {}
    numbers = tuple(str(row + 1) for row in range(len(reading.ids)))
    own = len(set(map(matcher(reading.ids), keys)) & set(reading.ids))
    for name, column in ((None, numbers), *reading.typed.columns.items()) if own < least / 2 else ():
        id_of, spelt = dict(zip(column, reading.ids, strict=True)), matcher(column)
        if (
            len(id_of) == len(column)
            and len(found := {k: id_of[spelt(k)] for k in keys if k and spelt(k) in id_of}) >= least
        ):
            template = (
                "{file} goes by the column {column}, and was matched by that."
                if name
                else "{file} goes by row numbers, so it fits only while no row has moved."
            )
            context.warn("other-keys", template, column=name or "")
            return found
    return {}
