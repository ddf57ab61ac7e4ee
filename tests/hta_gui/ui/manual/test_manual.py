import tomllib
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QColor, QDesktopServices, QImage, QKeySequence, QTextDocument
from PySide6.QtWidgets import QWidget

from hta_gui.drawing.common.theme import DARK, LIGHT
from hta_gui.project.system import folders
from hta_gui.ui.application import prepare_application
from hta_gui.ui.manual import pages
from hta_gui.ui.manual.typesetting import runs
from hta_gui.ui.manual.window import ManualWindow, show_manual
from hta_gui.ui.widgets.look import apply_theme
from hta_gui.ui.widgets.preferences import preferences

Key = QKeySequence.StandardKey
FILLER = "A line of no interest.\n\n" * 80
PAGES = {
    "README.md": "# Start\n\n## Tasks\n\n| Page | Has |\n|---|---|\n| [Vans](vans.md) | x |\n"
    "| [Maps](deep/maps.md) | [no entry](vans.md) |\n",
    "vans.md": "# Vans\n\n[To the scale](deep/maps.md#the---scale-option), [the web](https://example.org/a)\n\n"
    f"| Flag |\n|---|\n| `--aim a\\|b` |\n\n{FILLER}[Far down](deep/maps.md) is São João.\n\n{FILLER}",
    "deep/maps.md": f"# Maps\n\n![wide](../wide.png)\n\nA clock.\n\n{FILLER}## The `--scale` option\n\n"
    f"Locked in Sao Joao, <b>as typed</b>.\n\n```\nfirst line\nsecond line\n```\n\n"
    f"| Head |\n|---|\n| cell |\n\n{FILLER}",
    "pt-BR/README.md": "# Início\n\n## Tarefas\n\n| Página |\n|---|\n| [Furgões](vans.md) |\n"
    "| [Mapas](../deep/maps.md) |\n",
    "pt-BR/vans.md": "# Furgões\n\n[Mapas](../deep/maps.md)\n",
}


@pytest.fixture
def opener(qtbot, tmp_path, monkeypatch):
    """A window to open the manual from. The pages lie where the wheel puts them."""
    prepare_application()
    project = tomllib.loads((Path(__file__).parents[4] / "pyproject.toml").read_text(encoding="utf-8"))
    installed = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    (tmp_path / installed["resources"]).mkdir(parents=True)
    docs = tmp_path / installed["docs"]
    for name, text in PAGES.items():
        (docs / name).parent.mkdir(exist_ok=True)
        (docs / name).write_text(text, encoding="utf-8")
    picture = QImage(1500, 300, QImage.Format.Format_RGB32)
    picture.fill(QColor("red"))
    picture.save(str(docs / "wide.png"))
    monkeypatch.setattr(folders, "_PACKAGE", tmp_path / "hta_gui")
    yield QWidget()
    if ManualWindow.shown:
        ManualWindow.shown.close()


@pytest.fixture
def open_manual(qtbot, opener):
    def at(*page):
        show_manual(opener, *page)
        qtbot.waitUntil(ManualWindow.shown.isActiveWindow)
        return ManualWindow.shown

    return at


def entries(manual):
    return [manual.entries.item(row).text() for row in range(manual.entries.count())]


def top_line(manual):
    return manual.view.cursorForPosition(QPoint(0, 14)).block().text()


def in_sight(manual, text):
    view = manual.view
    return view.viewport().rect().contains(view.cursorRect(view.document().find(text)))


def click_link(qtbot, manual, text):
    cursor = manual.view.document().find(text)
    cursor.setPosition(cursor.selectionStart() + 1)
    qtbot.mouseClick(
        manual.view.viewport(), Qt.MouseButton.LeftButton, pos=manual.view.cursorRect(cursor).center()
    )


def press(qtbot, manual, key):
    qtbot.keySequence(manual.focusWidget(), QKeySequence(key))


def test_the_list_follows_the_contents_and_turns_the_pages(qtbot, open_manual):
    manual = open_manual()
    assert entries(manual) == ["Contents", "Tasks", "Vans", "Maps"]
    assert top_line(manual) == "Start"
    qtbot.keyClick(manual.entries, Qt.Key.Key_Down)
    assert top_line(manual) == "Vans"


def test_a_link_leads_to_its_heading_and_back_leads_to_where_one_was(qtbot, open_manual):
    manual = open_manual("vans.md")
    assert not manual.back.isEnabled()
    click_link(qtbot, manual, "To the scale")
    assert (top_line(manual), manual.entries.currentItem().text()) == ("The --scale option", "Maps")
    press(qtbot, manual, Key.Back)
    manual.view.find("Far down")
    place = manual.view.verticalScrollBar().value()
    assert place > 0
    click_link(qtbot, manual, "Far down")
    assert top_line(manual) == "Maps"
    assert not manual.forward.isEnabled()
    qtbot.mouseClick(manual.back, Qt.MouseButton.LeftButton)
    assert manual.view.verticalScrollBar().value() == pytest.approx(place, abs=30)
    press(qtbot, manual, Key.Forward)
    assert top_line(manual) == "Maps"


def test_links_are_followed_with_the_keyboard(qtbot, open_manual):
    manual = open_manual("vans.md")
    qtbot.keyClick(manual.view, Qt.Key.Key_Tab)
    qtbot.keyClick(manual.view, Qt.Key.Key_Return)
    assert top_line(manual) == "The --scale option"


def test_a_web_link_goes_to_the_browser_only_when_clicked(qtbot, open_manual, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    manual = open_manual("vans.md")
    assert opened == []
    click_link(qtbot, manual, "the web")
    assert (opened, manual.view.page) == ([QUrl("https://example.org/a")], "vans.md")


def test_a_search_ignores_case_and_accents_and_shows_each_finding(qtbot, open_manual):
    manual = open_manual()
    press(qtbot, manual, Key.Find)
    qtbot.keyClicks(manual.focusWidget(), "JOAO sao")
    assert entries(manual) == ["Found in 2 sections", "Vans", "Maps ▸ The --scale option"]
    qtbot.keyClick(manual.query, Qt.Key.Key_Return)
    assert in_sight(manual, "São João")
    assert {mark.cursor.selectedText() for mark in manual.view.extraSelections()} == {"São", "João"}
    press(qtbot, manual, Key.FindNext)
    assert top_line(manual) == "The --scale option"
    press(qtbot, manual, Key.Cancel)
    assert (manual.entries.currentItem().text(), manual.view.extraSelections()) == ("Maps", [])


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("lock", ["Maps ▸ The --scale option"]),
        ("scale", ["Maps ▸ The --scale option", "Vans"]),
        ("--aim", ["Vans"]),
        ("clock joao", []),
        ("(*", []),
    ],
)
def test_a_search_wants_the_start_of_every_word_and_puts_titles_first(qtbot, open_manual, query, found):
    manual = open_manual()
    manual.query.setText(query)
    qtbot.keyClick(manual.query, Qt.Key.Key_Return)
    assert entries(manual)[1:] == found


def test_text_comes_out_as_on_the_web(open_manual):
    assert "--aim a|b" in open_manual("vans.md").view.toPlainText()
    view = open_manual("deep/maps.md").view
    assert "<b>as typed</b>" in view.toPlainText()
    first, second = (view.document().find(line).currentFrame() for line in ("first line", "second line"))
    assert first is second is not view.document().rootFrame()
    header = view.document().find("Head")
    assert header.selectionStart() == header.currentTable().firstPosition()
    assert len(view.document().find("--scale").block().textFormats()) == 1


@pytest.mark.parametrize("width", [640, 1000, 1900])
def test_a_picture_fits_and_the_place_is_kept_at_any_width(qtbot, open_manual, width):
    manual = open_manual("deep/maps.md#the---scale-option")
    manual.resize(width, 600)
    view = manual.view
    picture = view.document().resource(QTextDocument.ResourceType.ImageResource, QUrl("../wide.png"))
    assert picture.width() == min(900, view.viewport().width() - 48)
    assert view.horizontalScrollBar().maximum() == 0
    assert top_line(manual) == "The --scale option"


def test_larger_text_keeps_the_place(qtbot, open_manual):
    manual = open_manual("deep/maps.md#the---scale-option")
    height = manual.view.document().size().height()
    press(qtbot, manual, "Ctrl+=")
    press(qtbot, manual, Key.ZoomIn)
    assert manual.view.document().size().height() > height
    assert top_line(manual) == "The --scale option"


def test_an_open_page_follows_the_theme(qtbot, open_manual):
    manual = open_manual("vans.md")

    def link_colours():
        styles = [style for _, style in runs(manual.view.document()) if style.isAnchor()]
        return {style.foreground().color().name() for style in styles}

    for name, colours in (("dark", DARK), ("light", LIGHT)):
        preferences().setValue("theme", name)
        apply_theme()
        qtbot.waitUntil(lambda colours=colours: link_colours() == {colours.accent})


def test_a_page_is_in_portuguese_where_there_is_one(qtbot, open_manual, monkeypatch):
    monkeypatch.setattr(pages, "language", lambda: "pt_BR")
    manual = open_manual("vans.md")
    assert entries(manual)[1:] == ["Tarefas", "Furgões", "Mapas"]
    assert top_line(manual) == manual.entries.currentItem().text() == "Furgões"
    click_link(qtbot, manual, "Mapas")
    assert (top_line(manual), manual.entries.currentItem().text()) == ("Maps", "Mapas")


def test_there_is_one_help_window_and_it_closes_with_its_opener(qtbot, open_manual, opener):
    assert open_manual() is open_manual("vans.md")
    opener.deleteLater()
    qtbot.waitUntil(lambda: ManualWindow.shown is None)


def test_a_long_table_is_laid_out_no_more_often_than_a_short_one(open_manual):
    view, layouts = open_manual().view, []
    view.document().documentLayout().documentSizeChanged.connect(lambda: layouts.append(view.page))
    for page, rows in (("short.md", 100), ("long.md", 200)):
        table = "# Table\n\n| a | b |\n|---|---|\n" + "| 1 | `2` |\n" * rows
        Path(pages.path_of(page)).write_text(table, encoding="utf-8")
        view.open(page)
    assert 0 < layouts.count("long.md") <= layouts.count("short.md") < 20
