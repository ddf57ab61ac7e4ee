"""Puts the window into a language: our words, Qt's own, and the marks in numbers."""

import re

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from hta_gui import words
from hta_gui.column_titles import column_title
from hta_gui.languages import wording_of
from hta_gui.words import say, tr
from solvers.internal import Phrase

# Messages name the command line's options. These are the same things in the window.
_FIELD_OF_OPTION = {
    "--capacity": Phrase("Capacity"),
    "--clusters": Phrase("Groups"),
    "--column": Phrase("Columns"),
    "--crs": Phrase("Coordinate system"),
    "--decimal": Phrase("Decimal mark"),
    "--depot": Phrase("Depot"),
    "--districts": Phrase("Districts"),
    "--encoding": Phrase("Encoding"),
    "--fleet": Phrase("How many vehicles?"),
    "--hidden-rows": Phrase("Include hidden rows"),
    "--id": "id",
    "--instance": Phrase("Problem number"),
    "--join": Phrase("Census table"),
    "--join-on": Phrase("Match on"),
    "--matrix": Phrase("Distances"),
    "--min-size": Phrase("Smallest size"),
    "--population": Phrase("Population"),
    "--problem": Phrase("Task"),
    "--sheet": Phrase("Sheet or layer"),
    "--times": Phrase("Plain times"),
    "--vehicles": Phrase("Vehicles"),
    "--where": Phrase("Only rows where"),
}
_COMMAND_OF_OPTION = {
    "--afresh": Phrase("Start afresh"),
    "--gap": Phrase("Districts ▸ Neighbours across streets"),
    "--geocoder": Phrase("Routes ▸ Look up addresses"),
}
_IN_MAIN_WINDOW = ("--capacity", "--clusters", "--districts", "--min-size", "--population")
_OPTION = re.compile(
    r"(?<!\S)(--[a-z-]+)(?: [A-Z]+[,=][A-Z]+| (\w+)=[A-Z]*|(?<=--times) (?:minutes|\{unit\}))?"
)


def speak_in_window(code: str) -> None:
    """For the widgets that are made from now on."""
    words.speak(code, wording_of(code, lambda text: _OPTION.sub(_field_name, text)))
    QLocale.setDefault(QLocale(code))
    application = QCoreApplication.instance()
    assert application is not None
    of_qt = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(of_qt)
    if of_qt.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(of_qt)


def _field_name(option: re.Match[str]) -> str:
    if command := _COMMAND_OF_OPTION.get(option[1]):
        return tr(command)
    field = say(column_title(option[2])) if option[2] else _FIELD_OF_OPTION.get(option[1])
    if not field:
        return option[0]
    template = (
        "the “{field}” field" if option[1] in _IN_MAIN_WINDOW else "the import dialog's “{field}” field"
    )
    return tr(template, field=field)
