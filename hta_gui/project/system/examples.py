"""The bundled examples. All are synthetic: `packaging/make_examples.py` generates them."""

import dataclasses
from dataclasses import dataclass, field
from typing import Any

from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.options import DistrictingOptions, ReadOptions
from hta_gui.formats.data.table import Table
from hta_gui.formats.reading import read
from hta_gui.project.system.folders import resources
from hta_gui.words import tr
from solvers.internal import Phrase

_SYNTHETIC = Phrase("(synthetic)")
# The words in the examples' files. They are ours, so unlike a user's they are translated.
_WORDS = {
    *(Phrase("Bakery"), Phrase("Butcher"), Phrase("Café"), Phrase("Clinic"), Phrase("Grocer")),
    *(Phrase("Hotel"), Phrase("Kiosk"), Phrase("Market"), Phrase("Pharmacy"), Phrase("School")),
    *(Phrase("Warehouse"), Phrase("Block"), Phrase("depot"), Phrase("car"), Phrase("fridge")),
    *(Phrase("chilled"), Phrase("population"), Phrase("neighbourhood"), Phrase("voters")),
    Phrase("pupils"),
}


@dataclass(frozen=True)
class Example:
    kind: str
    title: Phrase
    file: str
    options: dict[str, Any] = field(default_factory=dict)
    vehicles: str | None = None
    districts: str | None = None  # the district table

    def read(self) -> Dataset:
        folder = resources() / "examples"
        vehicles, districts = (folder / name if name else None for name in (self.vehicles, self.districts))
        columns = {"population": self.options["population"]} if "population" in self.options else {}
        reading = ReadOptions(problem=self.kind, columns=columns, vehicles=vehicles, district_table=districts)
        dataset = read(folder / self.file, reading)
        name = f"{tr(self.title)} {tr(_SYNTHETIC)}"
        options = dataset.options.changed(self.options)
        if isinstance(options, DistrictingOptions):
            options = options.changed({"population": _translated(options.population)})
        tables = {key: _translated_table(table, key) for key, table in dataset.tables.items()}
        return dataclasses.replace(dataset, name=name, options=options, tables=tables)


EXAMPLES = (
    Example("districting", Phrase("A town in eight districts"), "town.geojson", {"districts": 8}),
    Example(
        "districting",
        Phrase("Catchments for six schools"),
        "town.geojson",
        {"population": "pupils", "objective": "distance"},
        districts="schools.csv",
    ),
    Example("routing", Phrase("A day of deliveries"), "deliveries.csv", vehicles="vans.csv"),
    Example(
        "routing",
        Phrase("Time windows and a mixed fleet"),
        "timed-deliveries.csv",
        vehicles="mixed-fleet.csv",
    ),
    Example(
        "routing", Phrase("A week of visits"), "visits.csv", {"days": 5, "no_empty_day": True}, "one-car.csv"
    ),
    Example("clustering", Phrase("Pupils in nine groups"), "pupils.csv", {"clusters": 9, "capacity": 420.0}),
)


def first_example(kind: str) -> Example:
    return next(example for example in EXAMPLES if example.kind == kind)


def is_example(dataset: Dataset) -> bool:
    return dataset.name.endswith((_SYNTHETIC, tr(_SYNTHETIC)))


def _translated_table(table: Table, name: str) -> Table:
    """A map's columns are its own. The other tables have the standard ones, which keep their names."""
    if name == "units":
        return Table({_translated(column): cells for column, cells in table.columns.items()})
    return Table({column: tuple(map(_translated, cells)) for column, cells in table.columns.items()})


def _translated(text: str) -> str:
    word, space, rest = text.partition(" ")
    return tr(word) + space + rest if word in _WORDS else text
