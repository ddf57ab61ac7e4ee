"""What the row of a stop, a depot or a point says of it, for those who go there."""

import math
from typing import NamedTuple

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.folding import words_of
from hta_gui.formats.data.table import Table
from hta_gui.formats.tables.positions import points_of
from hta_gui.geo.antimeridian import Point, wrapped
from hta_gui.project.model.edits import position_columns

# A column is carried to the driver if its name has one of these words.
_PHONE_WORDS = "phone telephone tel mobile whatsapp telefone fone celular telemovel"
_DRIVER_WORDS = "driver motorista condutor entregador"
_NOTE_WORDS = (
    "note notes comment comments remark remarks instructions contact "
    "notas obs observacao observacoes comentario comentarios instrucoes contato complemento"
)


class Site(NamedTuple):
    """What a row of a table says of a place."""

    id: str
    name: str
    address: str
    phone: str
    notes: str
    point: Point | None

    @property
    def label(self) -> str:
        return self.name or self.id


def sites_of(dataset: Dataset, name: str, ids: list[str]) -> list[Site]:
    table = dataset.tables[name]
    points = points_of(table, position_columns(dataset))
    if dataset.metric == "globe":
        points[:, 0] = wrapped(points[:, 0])
    placed = [(x, y) if math.isfinite(x + y) else None for x, y in points.tolist()]
    phones = _columns_with(table, _PHONE_WORDS)
    notes = [column for column in _columns_with(table, _NOTE_WORDS) if column not in phones]
    columns = (table.column("name"), table.column("address"), _joined(table, phones), _joined(table, notes))
    return [Site(*cells) for cells in zip(ids, *columns, placed, strict=True)]


def drivers_of(fleet: Table) -> list[str]:
    return _joined(fleet, _columns_with(fleet, _DRIVER_WORDS))


def _columns_with(table: Table, words: str) -> list[str]:
    return [name for name in table.columns if set(words_of(name)) & set(words.split())]


def _joined(table: Table, names: list[str]) -> list[str]:
    columns = [table.columns[name] for name in names]
    return [" · ".join(column[row] for column in columns if column[row]) for row in range(len(table))]
