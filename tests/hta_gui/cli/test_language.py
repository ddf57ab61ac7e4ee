import shutil
import subprocess

import pytest
from python_calamine import CalamineWorkbook

from hta_gui.cli import main
from hta_gui.formats.data.options import ReadOptions
from hta_gui.project.files import open_content
from tests.languages import Bracketing, untranslated
from tests.samples import EXAMPLES

SOLVES = {
    "routes": (EXAMPLES / "timed-deliveries.csv", "--fleet", 2, "--capacity", 300),
    "districts": (EXAMPLES / "town.geojson", "--districts", 3, "--objective", "perimeter"),
    "groups": (EXAMPLES / "pupils.csv", "--clusters", 3),
}
QUICKLY = ("--iterations", 200, "--threads", 1)


@pytest.fixture
def portuguese(monkeypatch):
    monkeypatch.setenv("HTA_LANGUAGE", "pt_BR")


@pytest.fixture
def bracketing(monkeypatch):
    wording = Bracketing()
    monkeypatch.setattr(main, "wording_of", lambda _: wording)
    yield
    assert not wording.unknown


@pytest.mark.parametrize("task", SOLVES)
def test_what_programs_read_is_the_same_in_every_language(hta, monkeypatch, tmp_path, task):
    def outputs(language):
        monkeypatch.setenv("HTA_LANGUAGE", language)
        files = ("--out", tmp_path / "plan.csv", "--trace", tmp_path / "trace.csv")
        solved = hta("solve", *SOLVES[task], *QUICKLY, *files, "--json").json | {"seconds": 0}
        others = [hta("inspect", *SOLVES[task], "--json").out, hta("methods", "--json").out]
        header = (tmp_path / "plan.csv").read_bytes().splitlines()[0]
        return solved, others, header, (tmp_path / "trace.csv").read_bytes()

    assert outputs("pt_BR") == outputs("en")


@pytest.mark.parametrize("task", SOLVES)
def test_the_summary_has_no_untranslated_word(hta, bracketing, task):
    content = open_content(SOLVES[task][0], ReadOptions())
    ran = hta("solve", *SOLVES[task], *QUICKLY)
    assert "«Check»" in ran.out
    assert untranslated(ran.out + ran.err, content) <= {"vehicle"}  # the name of a fleet that has none


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="reading a PDF takes Poppler's pdftotext")
@pytest.mark.parametrize("task", ["routes", "districts"])
def test_reports_have_no_untranslated_word(hta, qapp, bracketing, tmp_path, task):
    hta("solve", *SOLVES[task], *QUICKLY, "--out", tmp_path / "report.pdf")
    text = subprocess.check_output(["pdftotext", "-raw", tmp_path / "report.pdf", "-"], encoding="utf-8")
    content = open_content(SOLVES[task][0], ReadOptions())
    assert "«Distance»" in text or "«The plan»" in text
    assert untranslated(text, content) <= {"vehicle", "town", "timed", "deliveries"}


def test_help_and_methods_are_all_in_the_catalogue(hta, bracketing):
    for command in main.hta.commands:
        assert "«Show this help.»" in hta(command, "--help").out
    assert "«Commands»" in hta("--help").out
    assert "«Automatic»" in hta("methods").out


def test_a_refusal_is_in_portuguese_and_names_the_same_option(hta, portuguese):
    ran = hta("solve", EXAMPLES / "town.geojson")
    assert (ran.code, ran.err) == (2, "Erro: Diga quantos distritos desenhar, com --districts.\n")


@pytest.mark.parametrize(
    ("task", "sheet"), [("routes", "Paradas"), ("districts", "Atribuição"), ("groups", "Grupos")]
)
def test_a_workbook_in_portuguese_is_read_back_in_english(
    hta, monkeypatch, portuguese, tmp_path, task, sheet
):
    solved = hta("solve", *SOLVES[task], *QUICKLY, "--out", tmp_path / "plano.xlsx", "--json").json
    book = CalamineWorkbook.from_path(str(tmp_path / "plano.xlsx"))
    assert {sheet, "Plano", "Parâmetros"} <= set(book.sheet_names)
    assert book.get_sheet_by_name("Plano").to_python()[0] == ["indicador", "valor"]
    monkeypatch.setenv("HTA_LANGUAGE", "en")
    source, *options = SOLVES[task]
    checked = hta("check", source, tmp_path / "plano.xlsx", *options, "--json").json
    assert checked["objective"] == solved["objective"]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((), "Falta INPUT."),
        (("x", "--second"), "Não existe a opção --second. Seria --seconds"),
        (("x", "--fleet", "0"), "--fleet: Aceita um número inteiro de 1 a ∞."),
        (("x", "--decimal", "dot"), "--decimal: Aceita um destes: point, comma."),
        (("x", "--depot", "1"), "--depot: “1” não são dois números"),
    ],
)
def test_a_slip_in_the_options_is_named_in_portuguese(hta, portuguese, arguments, said):
    ran = hta("solve", *arguments)
    assert (ran.code, ran.err[: len(said) + 6]) == (2, f"Erro: {said}")
    assert ran.err.endswith("Veja `hta solve --help`.\n")


@pytest.mark.parametrize("typed", ["1,5", "1.500"])
def test_a_number_in_an_option_means_the_same_in_portuguese(hta, portuguese, tmp_path, typed):
    hta("solve", *SOLVES["districts"], *QUICKLY, "--tolerance", typed, "--out", tmp_path / "plano.htaplan")
    assert open_content(tmp_path / "plano.htaplan", ReadOptions()).dataset.options.tolerance == 1.5
