import html
import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QMenu,
    QTabBar,
    QTableView,
    QWidget,
)

from hta_gui import languages, words
from hta_gui.project.system.examples import EXAMPLES
from hta_gui.ui.language import speak_in_window
from hta_gui.ui.main_window import MainWindow
from hta_gui.ui.map.street_dialog import ServerDialog
from hta_gui.words import say
from solvers import Message
from solvers._registry import METHODS
from tests.languages import Bracketing, untranslated, words_in
from tests.samples import EXAMPLES as EXAMPLE_FILES

# Methods and their choices go by their codes, and each language by its own name.
CODES = words_in(
    " ".join(method.name for methods in METHODS.values() for method in methods)
    + " HFD HFDp HFA HFp MM tenure English Português Brasil"
)


@pytest.fixture
def bracketing(new_user):
    words.speak("xx", wording := Bracketing())
    yield
    assert not wording.unknown


@pytest.fixture
def brazilian(new_user):
    speak_in_window("pt_BR")
    return new_user()


def texts_of(widget):
    yield from (widget.windowTitle(), html.unescape(re.sub(r"<\w+>|</qt>", " ", widget.toolTip())))
    if isinstance(widget, QLabel | QAbstractButton) and not isinstance(widget.parent(), QDialogButtonBox):
        yield widget.text()
    elif isinstance(widget, QLineEdit):
        yield widget.placeholderText()
    elif isinstance(widget, QTabBar):
        yield from map(widget.tabText, range(widget.count()))
    elif isinstance(widget, QMenu):
        yield from (action.text().replace("&", "") for action in widget.actions())
    elif isinstance(widget, QAbstractItemView) and (model := widget.model()):
        columns = range(model.columnCount() if isinstance(widget, QTableView) else 1)
        yield from (
            str(model.index(row, column).data() or "")
            for row in range(30)
            for column in columns
            if model.hasIndex(row, column)
        )
        if isinstance(widget, QTableView):
            yield from (model.headerData(column, Qt.Orientation.Horizontal) for column in columns)


def english_in(window, content=None):
    for combo in window.findChildren(QComboBox):
        combo.view()
    texts = (text for widget in (window, *window.findChildren(QWidget)) for text in texts_of(widget))
    return {(word, text) for text in texts for word in untranslated(text, content) - CODES}


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.file)
def test_the_window_shows_no_untranslated_word(bracketing, new_user, example):
    user = new_user()
    window = user.window
    assert english_in(window) == set()
    user.click(window.start_page.example_buttons[example.title])
    user.wait(lambda: window.workspace.document)
    user.solve("auto", 300)
    window.scenarios.keep.click()
    window.data.setCurrentIndex(window.data.count() - 1)
    for tab in range(window.lower_tabs.count()):
        window.lower_tabs.setCurrentIndex(tab)
    for method in METHODS[example.kind]:
        user.choose(window.solve_panel.method, method.name)
        assert english_in(window, user.content) == set()


def test_the_dialogs_show_no_untranslated_word(bracketing, new_user):
    user = new_user()
    user.drop(EXAMPLE_FILES / "timed-deliveries.csv")
    dialog = user.import_dialog()
    of_file = words_in((EXAMPLE_FILES / "timed-deliveries.csv").read_text(encoding="utf-8"))
    assert {word for word, _ in english_in(dialog)} <= of_file
    assert "«COLUMNS»" in {label.text() for label in dialog.findChildren(QLabel)}
    dialog.reject()
    assert english_in(ServerDialog(user.window)) == set()


def test_switching_keeps_the_work_and_its_undo(user):
    user.open_example("districting")
    user.solve("auto", 20)
    plan, old = user.content.plan, user.window
    (portuguese,) = [action for action in old.commands.languages.actions() if "Português" in action.text()]
    portuguese.trigger()
    (window,) = MainWindow.open_windows()
    user.window = window
    assert window is not old
    assert window.commands.undo.text() == "&Desfazer a resolução"
    assert window.workspace.content.plan is plan
    assert window.isWindowModified()
    assert re.fullmatch(r"\d,\d\d%", window.results.totals.text().splitlines()[0])
    of_qt = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert of_qt.buttons()[0].text() == "Cancelar"
    assert languages.chosen_language() == "pt_BR"


def test_numbers_are_shown_and_typed_with_a_decimal_comma(brazilian):
    user = brazilian
    user.open_example("routing")
    stops = user.window.data.pages["stops"].view.table
    latitude = stops.columns.index("lat")
    assert stops.index(0, latitude).data() == user.content.table.column("lat")[0].replace(".", ",")
    assert stops.headerData(stops.columns.index("demand_kg"), Qt.Orientation.Horizontal) == "demanda_kg"
    assert user.type_in_cell("stops", 0, "demand_kg", "1,250").data() == "1,250"
    assert user.content.problem.stops[0].demand == (1.25,)
    user.type_in_cell("stops", 0, "lat", "-15.125")
    assert user.content.table.column("lat")[0] == "-15.125"
    seconds = user.window.solve_panel.time.editors["seconds"]
    user.enter(seconds, "1.200,5")
    assert (user.content.request.budget.seconds, seconds.text()) == (1200.5, "1200,5")


@pytest.mark.parametrize(
    "typed", ["-15.8,-47.9", "-15.8, -47.9", "-15,8; -47,9", "-15,8, -47,9", "-15,8 -47,9"]
)
def test_a_depot_is_typed_with_either_mark(brazilian, tmp_path, typed):
    (tmp_path / "paradas.csv").write_text("lat;lon\n-15,7;-47,8\n")
    brazilian.drop(tmp_path / "paradas.csv")
    dialog = brazilian.import_dialog()
    dialog.form.fields.edited.emit("depot", typed)
    brazilian.wait(lambda: dialog.attempt.options.depot)
    assert dialog.attempt.options.depot == (-15.8, -47.9)
    assert dialog.form.fields.editors["depot"].text() == "-15,8; -47,9"
    dialog.reject()


def test_messages_name_fields_in_place_of_options(new_user):
    message = Message("no-crs", "Say how many districts to draw, with --districts.")
    assert say(message) == "Say how many districts to draw, with the “Districts” field."
    assert say(Message("no-depot", "{file} has none.", file="--crs")) == "--crs has none."
    speak_in_window("pt_BR")
    assert say(message) == "Diga quantos distritos desenhar, com o campo “Distritos”."


@pytest.mark.parametrize("language", languages.LANGUAGES)
def test_no_two_entries_of_a_menu_share_a_key(new_user, language):
    speak_in_window(language)
    bar = new_user().window.menuBar()
    for menu in (bar, *bar.findChildren(QMenu)):
        keys = [key.lower() for action in menu.actions() for key in re.findall(r"&(\w)", action.text())]
        assert len(set(keys)) == len(keys), [action.text() for action in menu.actions()]
