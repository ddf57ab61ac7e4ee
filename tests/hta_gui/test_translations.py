"""When one of these fails after a text was changed, run `python packaging/translate.py`."""

import ast
import re
from pathlib import Path
from string import Formatter

import pytest
import texts

from hta_gui import languages, words
from hta_gui.column_titles import column_title
from hta_gui.formats.data.columns import STANDARD_COLUMNS
from hta_gui.formats.data.options import ClusteringOptions, DistrictingOptions, RoutingOptions
from hta_gui.formats.tables.names import meaning_of
from hta_gui.project.model.setting_words import choice_title
from hta_gui.words import number, say, tr, with_local_mark, with_point
from solvers import Message
from solvers._messages import Phrase
from solvers._registry import METHODS
from tests.languages import PORTUGUESE, Bracketing

# Functions that show what they are given.
SHOWING = re.compile(
    r"label|button|tip|check_box|fold|caption|inform|echo|secho|heading|paragraph|drawText"
    r"|add(Item|Tab|Row|Menu|Action)|set(Text|ToolTip|WindowTitle|PlaceholderText)"
)
NOT_FOR_PEOPLE = {
    "HTA Planner",
    "HTA Planner[*]",
    "This plugin does not support",
    "faint",
    "bad",
    "heading",
    "title",
}


@pytest.fixture
def portuguese():
    words.speak("pt_BR", languages.wording_of("pt_BR"))


def strays(trees):
    """Literals that read like a sentence, or are handed to a widget, and that no translator would see."""
    marked = set(map(id, texts.text_literals(trees)))
    for node in (node for tree in trees.values() for node in ast.walk(tree)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            marked.add(id(node.value))  # a docstring
        is_shown = isinstance(node, ast.Call) and SHOWING.fullmatch(ast.unparse(node.func).split(".")[-1])
        for literal in node.args if is_shown else [node]:
            text = literal.value if isinstance(literal, ast.Constant) else None
            pattern = r"[A-Za-z]{2}" if is_shown else r"^[A-Z][a-z]+ [a-z]"
            if isinstance(text, str) and id(literal) not in marked and re.search(pattern, text):
                yield text


def fields(template):
    parts = [(name, spec) for _, name, spec, _ in Formatter().parse(template) if name is not None]
    assert all(spec.count("|") <= 1 for _, spec in parts)
    return {part for part in parts if "|" not in part[1]}, {name for name, _ in parts}


def test_every_text_is_translated_and_compiled(portuguese):
    wanted = texts.texts()
    assert [text for text in wanted if not PORTUGUESE.get(text)] == []
    assert set(PORTUGUESE) == set(wanted)
    assert {text: tr(text) for text in wanted} == PORTUGUESE


def test_no_text_escapes_the_translators():
    assert set(strays(texts.sources())) - NOT_FOR_PEOPLE == set()


def test_a_text_that_escapes_is_noticed():
    source = 'def tr(template): ...\ntr("Fine words")\nbox.setText("done")\nname = f"There are {count} stops"'
    assert set(strays({Path("sample.py"): ast.parse(source)})) == {"done", "There are "}


def test_translations_keep_their_values_options_and_shortcuts():
    for text, translation in PORTUGUESE.items():
        (shown, names), (own_shown, own_names) = fields(text), fields(translation)
        assert (own_shown, own_names <= names) == (shown, True), translation
        assert set(re.findall(r"--[a-z-]+|&", translation)) == set(re.findall(r"--[a-z-]+|&", text)), (
            translation
        )


def test_every_choice_that_is_a_word_has_a_title():
    words.speak("xx", wording := Bracketing())
    forms = [RoutingOptions, ClusteringOptions, DistrictingOptions]
    forms += [method.settings for methods in METHODS.values() for method in methods]
    choices = {choice for form in forms for about in form.described() for choice in about.choices}
    assert {choice for choice in choices if choice.islower() and choice_title(choice) == choice} == set()
    assert not wording.unknown


@pytest.mark.parametrize("table", ["stops", "vehicles", "depots", "points"])
def test_a_file_may_name_its_columns_as_the_window_does(portuguese, table):
    for column in STANDARD_COLUMNS[table]:
        assert meaning_of(say(column_title(column.name)), table).role == column.name
    assert say(column_title("demand_m3")) == "demanda_m3"


def test_messages_are_worded_whole_and_leave_users_text_alone(portuguese):
    reason = Message(
        "late", "closes {close}; the earliest arrival is {arrival}", close="08:30", arrival=1234.5
    )
    message = Message("unserved", "Stop {stop} is unserved: {reason}.", stop="Depot", reason=reason)
    assert say(message) == "A parada Depot não é atendida: fecha às 08:30; a chegada mais cedo é às 1.234,5."
    assert str(message) == "Stop Depot is unserved: closes 08:30; the earliest arrival is 1,234.5."
    assert tr("{them}", them=[Phrase("Depot"), "Depot", 0.5]) == "Depósito; Depot; 0,5"
    assert [tr("{count} {count:stop|stops}", count=n) for n in (1, 2000)] == ["1 parada", "2.000 paradas"]
    assert number(-1234.5, "+,.2f") == "-1.234,50"


@pytest.mark.parametrize(
    ("typed", "in_english", "in_portuguese"),
    [
        ("0,5", "0.5", "0.5"),
        ("0.5", "0.5", "0.5"),
        ("0.125", "0.125", "0.125"),
        ("1,200", "1,200", "1.200"),
        ("1.200", "1.200", "1200"),
        ("-1.200,75", "-1.200,75", "-1200.75"),
        ("08:30", "08:30", "08:30"),
    ],
)
def test_a_typed_number_is_read_as_its_language_writes_it(typed, in_english, in_portuguese):
    assert with_point(typed) == in_english
    words.speak("pt_BR", languages.wording_of("pt_BR"))
    assert with_point(typed) == in_portuguese
    assert with_point(with_local_mark(in_portuguese)) == in_portuguese


@pytest.mark.parametrize(
    ("environment", "chosen", "expected"),
    [
        ({}, "", "en"),
        ({"LANG": "pt_BR.UTF-8"}, "", "pt_BR"),
        ({"LANG": "pt_PT.UTF-8"}, "", "pt_BR"),
        ({"LANG": "de_DE.UTF-8"}, "", "en"),
        ({"LANG": "es_AR.UTF-8", "LANGUAGE": "es:pt:en"}, "", "pt_BR"),
        ({"LANG": "pt_BR.UTF-8", "LC_ALL": "C"}, "", "en"),
        ({"LANG": "pt_BR.UTF-8"}, "en", "en"),
        ({"HTA_LANGUAGE": "pt-br"}, "en", "pt_BR"),
    ],
)
def test_the_language_is_the_systems_unless_one_was_chosen(monkeypatch, environment, chosen, expected):
    monkeypatch.setattr("sys.platform", "linux")
    for name in ("HTA_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, environment.get(name, ""))
    languages.choose_language(chosen)
    assert languages.starting_language() == expected
