"""The depots of a routing dataset, and the cells that name them."""

from collections import Counter
from collections.abc import Sequence

from hta_gui.formats.building.fields import DURATION, CellType, Fields
from hta_gui.formats.data import cells
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.matching import matcher
from hta_gui.formats.routing.hours import read_windows
from solvers import Message
from solvers.routing import Depot

OPEN_END = frozenset({"none", "nenhum", "nenhuma"})


def read_depots(fields: Fields) -> list[Depot]:
    columns = (fields.ids(), read_windows(fields, "open", "close"), fields.values("service", DURATION, 0.0))
    return [
        Depot(id=name, place=row, open=opens, close=closes, service=service)
        for row, (name, (opens, closes), service) in enumerate(zip(*columns, strict=True))
    ]


class DepotCells:
    """The kinds of cell that give the index of a depot. A depot may go by its name too."""

    def __init__(self, depots: Sequence[Depot], names: list[str]) -> None:
        ids = {depot.id: index for index, depot in enumerate(depots)}
        counts = Counter(names)
        self._index = {name: index for index, name in enumerate(names) if name and counts[name] == 1} | ids
        self._spelt = matcher(self._index)
        remedy = Message("depot-id", "Give the id of a depot: {ids}.", ids=list(ids) or "–")
        self.one = CellType(self._one, remedy)
        self.one_or_none = CellType(self._one_or_none, remedy)
        self.several = CellType(self._several, remedy)

    def _one(self, text: str) -> int:
        if (index := self._index.get(self._spelt(text.strip()))) is None:
            raise ValueError(text)
        return index

    def _one_or_none(self, text: str) -> int | None:
        return None if text.strip() not in self._index and folded(text) in OPEN_END else self._one(text)

    def _several(self, text: str) -> tuple[int, ...]:
        return tuple(
            dict.fromkeys(map(self._one, [text] if text.strip() in self._index else cells.listed(text)))
        )
