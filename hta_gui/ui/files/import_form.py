"""The choices of the import dialog: what the file is, the role of each column, and what goes with it."""

import dataclasses
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLayout, QWidget

from hta_gui.column_titles import column_title
from hta_gui.formats.data.columns import standard_column
from hta_gui.formats.data.nouns import noun
from hta_gui.formats.data.options import TIME_UNITS, ReadOptions
from hta_gui.formats.kinds import KINDS
from hta_gui.formats.preview import Preview
from hta_gui.project.importing import Attempt
from hta_gui.ui.files.option_texts import option_from, option_text
from hta_gui.ui.widgets import choosing
from hta_gui.ui.widgets.parts import button, caption, check_box, column, fold, holding, label, tip
from hta_gui.ui.widgets.settings_form import SettingsForm
from hta_gui.words import say, tr
from solvers import Message, Refusal
from solvers.internal import AUTOMATIC, Phrase, Setting

_FILES = {
    "join": (Phrase("Census table"), Phrase("A table whose rows are matched to the units by id.")),
    "vehicles": (Phrase("Vehicles"), Phrase("A table with a row for each kind of vehicle.")),
    "depots": (Phrase("Depots"), Phrase("A table of depots, if they are not among the stops.")),
    "matrix": (Phrase("Distances"), Phrase("A matrix with ids in its first row and column.")),
    "durations": (
        Phrase("Travel times"),
        Phrase("A matrix of minutes with ids in its first row and column."),
    ),
}
_FIELDS = {
    "problem": (Phrase("Task"), Phrase("What the file is for.")),
    "sheet": (Phrase("Sheet or layer"), Phrase("The one to read.")),
    "instance": (Phrase("Problem number"), Phrase("Which problem of a file with several.")),
    "depot": (Phrase("Depot"), Phrase("Where vehicles start and end, as latitude, longitude.")),
    "fleet": (Phrase("How many vehicles?"), Phrase("Left empty, there are as many as needed.")),
    "capacity": (
        Phrase("How much does each carry?"),
        Phrase("In the unit of the loads. Left empty, there is no limit."),
    ),
    "join_on": (Phrase("Match on"), Phrase("MAPCOLUMN=TABLECOLUMN. Left empty, it is guessed.")),
    "where": (Phrase("Only rows where"), Phrase("COLUMN=VALUE, such as one town of a state's file.")),
    "decimal": (Phrase("Decimal mark"), Phrase("It is usually seen from the numbers.")),
    "times": (
        Phrase("Plain times"),
        Phrase("What a number such as 830 means."),
    ),
    "hidden_rows": (Phrase("Include hidden rows"), Phrase("Those that the workbook hides or filters out.")),
    "encoding": (
        Phrase("Encoding"),
        Phrase("Such as utf-8 or latin-1. Left empty, it is seen from the text."),
    ),
    "crs": (Phrase("Coordinate system"), Phrase("Such as EPSG:31983, for a file that does not say.")),
}
_SELDOM = ("where", "times", "decimal", "encoding", "crs")
# A field comes to the front with a note that points to it.
_ASKED_BY = {
    "time-unit": "times",
    "doubtful-times": "times",
    "duration-unit": "times",
    "thousands": "decimal",
}
_ASKED_BY |= {"ambiguous-number": "decimal"}
_SIDE_TITLES = {"vehicles": Phrase("Columns of the vehicles"), "depots": Phrase("Columns of the depots")}
# The files and fields that only some kinds of problem are asked for.
_ASKED = {
    "routing": ("vehicles", "depots", "matrix", "durations", "depot", "fleet"),
    "clustering": ("instance",),
    "districting": ("join",),
}
_MAIN_ROLES = {
    "routing": ("id", "demand"),
    "clustering": ("id", "weight"),
    "districting": ("id", "population"),
}


class ImportForm(QWidget):
    changed = Signal(object)  # the options to try next
    misspelt = Signal(object)  # a refusal that says what a field takes

    def __init__(self) -> None:
        super().__init__()
        self._options = ReadOptions()
        self._roles: dict[str, str] = {}
        self.fields, self.seldom = SettingsForm(), SettingsForm()
        self.roles, self.other_roles = SettingsForm(), SettingsForm()
        self.side_roles = {name: SettingsForm() for name in _SIDE_TITLES}
        self._side_folds = {
            name: holding(fold(tr(title), self.side_roles[name])[0]) for name, title in _SIDE_TITLES.items()
        }
        self._files = QFormLayout()
        self._files.setVerticalSpacing(0)
        self.file_buttons = {name: button("", partial(self._choose_file, name), link=True) for name in _FILES}
        for name, (title, purpose) in _FILES.items():
            self.file_buttons[name].setToolTip(tip(tr(purpose)))
            self._files.addRow(caption(tr(title)), self.file_buttons[name])
        self.use_kept = check_box(
            tr("Fleet and depots as last time"), tr("For whatever this file does not bring.")
        )
        self.use_kept.setChecked(True)
        self.use_kept.clicked.connect(lambda: self.changed.emit(self._options))
        self._roles_heading = label(tr("COLUMNS"), "heading")
        other_roles, self._other_roles_handle = fold(tr("More roles"), self.other_roles)
        seldom, _ = fold(tr("Rows, numbers and encoding"), self.seldom)
        parts: tuple[QWidget | QLayout, ...] = (
            self.fields,
            self.use_kept,
            self._files,
            self._roles_heading,
            self.roles,
            other_roles,
            *self._side_folds.values(),
            seldom,
        )
        self.setLayout(column(*parts, None, margin=4))
        for form in (self.fields, self.seldom):
            form.edited.connect(self._set_field)
        for form in (self.roles, self.other_roles, *self.side_roles.values()):
            form.edited.connect(self._set_role)

    def present(self, attempt: Attempt) -> None:
        self._options, self._roles = attempt.options, dict(attempt.preview.roles)
        self._present_fields(attempt)
        self._present_roles(attempt)
        for name in _SIDE_TITLES:
            self._present_side_roles(name, attempt.preview.others.get(name))
        self.use_kept.setVisible(attempt.has_kept_fleet)
        for name, chooser in self.file_buttons.items():
            path = getattr(attempt.options, name)
            chooser.setText(
                tr("{file} (remove)", file=path.name.replace("&", "&&")) if path else tr("Choose a file…")
            )
            self._files.setRowVisible(chooser, name in _ASKED[attempt.preview.kind])

    def _present_fields(self, attempt: Attempt) -> None:
        shown, options = attempt.preview, attempt.options
        has_fleet = options.vehicles is not None or any(
            role.startswith("vehicles.") for role in _roles_read(attempt)
        )
        asked = _ASKED[shown.kind]
        asks_fleet = bool(shown.choices) and "fleet" in asked and not has_fleet
        applies = {
            "problem": bool(shown.choices),
            "sheet": bool(shown.sheets),
            "instance": not shown.choices and "instance" in asked,
            "depot": bool(shown.choices) and "depot" in asked,
            "fleet": asks_fleet,
            "capacity": asks_fleet,
            "join_on": options.join is not None,
            "hidden_rows": any(table.hides_rows for table in (shown, *shown.others.values())),
        } | dict.fromkeys(_pointed_to(attempt), True)
        texts = {name: option_text(getattr(options, name)) for name in _FIELDS}
        texts |= {"problem": shown.kind, "sheet": shown.sheet or next(iter(shown.sheets), "")}
        texts |= {name: texts[name] or AUTOMATIC for name in ("decimal", "times")}
        offers: dict[str, list[str]] = {
            "problem": list(map(noun, KINDS)),
            "sheet": list(shown.sheets),
            "decimal": [Phrase(AUTOMATIC), Phrase("point"), Phrase("comma")],
            "times": list(map(Phrase, (AUTOMATIC, *TIME_UNITS))),
        }
        self.fields.present(
            [_field(name, *_FIELDS[name]) for name in applies if applies[name]], texts, offers
        )
        self.seldom.present(
            [_field(name, *_FIELDS[name]) for name in _SELDOM if name not in applies], texts, offers
        )

    def _present_roles(self, attempt: Attempt) -> None:
        shown = attempt.preview
        lacking = set(_MAIN_ROLES[shown.kind]) - {role.partition("_")[0] for role in shown.roles}
        leading = {*shown.roles, *attempt.options.columns, *lacking}
        if attempt.content is None:
            leading |= {"lat", "lon"}
        fields = [_role_field(KINDS[shown.kind].main_table, role) for role in shown.choices]
        texts = {role: shown.roles.get(role, "") for role in shown.choices}
        offers = {role: list(dict.fromkeys(["", *shown.rows.columns, texts[role]])) for role in shown.choices}
        self.roles.present([field for field in fields if field.name in leading], texts, offers)
        self.other_roles.present([field for field in fields if field.name not in leading], texts, offers)
        self._roles_heading.setVisible(bool(fields))
        self._other_roles_handle.setVisible(bool(self.other_roles.editors))

    def _present_side_roles(self, name: str, shown: Preview | None) -> None:
        """Their options are such as `vehicles.id`."""
        self._side_folds[name].setVisible(shown is not None)
        if shown is not None:
            texts = {f"{name}.{role}": shown.roles.get(role, "") for role in shown.choices}
            fields = [
                dataclasses.replace(_role_field(name, role), name=key, label=say(column_title(role)))
                for key, role in zip(texts, shown.choices, strict=True)
            ]
            self.side_roles[name].present(fields, texts, {key: ["", *shown.rows.columns] for key in texts})
            self._roles |= texts

    def _set_field(self, name: str, text: str) -> None:
        try:
            value = option_from(name, text.strip())
        except ValueError:
            template = "“{text}” is not understood. {help}"
            self.misspelt.emit(Refusal(Message("misspelt", template, text=text, help=_FIELDS[name][1])))
        else:
            self._change(**{name: value}, **({"columns": {}} if name in ("problem", "sheet") else {}))

    def _set_role(self, role: str, name: str) -> None:
        """A column has one role, so it gives up any other."""
        table = role.rpartition(".")[0]
        held = [
            other
            for other, taken in self._roles.items()
            if taken == name and other.rpartition(".")[0] == table
        ]
        # Giving one axis the other's column swaps the two.
        is_swap = bool(held) and {role, held[0]} in ({"lat", "lon"}, {"x", "y"})
        released = dict.fromkeys(held if name else (), self._roles.get(role, "") if is_swap else "")
        self._change(columns={**self._options.columns, **released, role: name})

    def _choose_file(self, name: str) -> None:
        if getattr(self._options, name) is not None:
            self._change(**{name: None}, **({"join_on": None, "columns": {}} if name == "join" else {}))
        elif path := choosing.file_to_open(self, tr(_FILES[name][0]), "table"):
            self._change(**{name: path})

    def _change(self, **changes: Any) -> None:
        options = dataclasses.replace(self._options, **changes)
        if options != self._options:
            self._options = options
            self.changed.emit(options)


def _pointed_to(attempt: Attempt) -> list[str]:
    """The seldom used fields that are in use, or that a note asks for."""
    notes = attempt.content.dataset.warnings if attempt.content else attempt.preview.doubts
    asked = {_ASKED_BY.get(note.kind) for note in notes}
    return [name for name in ("times", "decimal") if name in asked or getattr(attempt.options, name)]


def _roles_read(attempt: Attempt) -> list[str]:
    return list(attempt.content.dataset.roles) if attempt.content else []


def _field(name: str, title: str, purpose: str) -> Setting:
    return (
        Setting(name, title, purpose, False, bool)
        if name == "hidden_rows"
        else Setting(name, title, purpose, "", str)
    )


def _role_field(table: str, role: str) -> Setting:
    about = standard_column(table, role)
    return _field(role, "", about.help if about else Phrase("The column of the file that has this role."))
