"""What the pages show must work: commands, Python, links and pictures."""

import dataclasses
import importlib
import itertools
import json
import re
import shlex
import shutil
import textwrap
from pathlib import Path

import pytest
from PySide6.QtGui import QImage, QTextDocument

from hta_gui.cli.main import hta, main
from hta_gui.languages import LANGUAGES
from hta_gui.ui.manual import pages
from hta_gui.ui.manual.page_view import PageView
from hta_gui.ui.manual.typesetting import runs
from solvers.hta._tables import ROUTING_TABLE, RuleTable
from tests.roads import write_osm
from tests.samples import EXAMPLES
from tests.servers import NominatimServer, OsrmServer, hurry
from tests.vroom_problems import random_problem

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
MANUAL = sorted(path.relative_to(DOCS).as_posix() for path in DOCS.rglob("*.md"))
FRONT_PAGE = "../README.md"
PAGES = [FRONT_PAGE, *MANUAL]
FENCED = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.DOTALL | re.MULTILINE)
FLAG = re.compile(r"(?<![\w-])--[a-z][a-z-]*")
LAUNCHER = "python packaging/launch.py "


def text_of(page):
    return (DOCS / page).read_text(encoding="utf-8")


def listings(page, language):
    return [textwrap.dedent(code) for name, code in FENCED.findall(text_of(page)) if name == language]


def listed_lines(page):
    """Of fenced and of indented code. What the launcher passes on to `hta` is written as `hta`."""
    lines = [line for _, code in FENCED.findall(text_of(page)) for line in code.splitlines()]
    lines += re.findall(r"^    (.+)", FENCED.sub("", text_of(page)), re.MULTILINE)
    return [re.sub(rf"^{LAUNCHER}(?=[a-z])", "hta ", line.partition(" #")[0].strip()) for line in lines]


def code_of(page):
    return listed_lines(page) + re.findall(r"`([^`]+)`", FENCED.sub("", text_of(page)))


def runnable(page):
    """Those with no PLACEHOLDER. The self-test is slow, and has a test of its own."""
    commands = [line for line in listed_lines(page) if line.startswith("hta ")]
    return [line for line in commands if not re.search(r" [A-Z]{4,}\b| self-test", line)]


def flags_of(*commands):
    names = [name for command in commands for parameter in command.params for name in parameter.opts]
    return {"--help", *filter(FLAG.fullmatch, names)}


def script_in(code):
    """The file of ours that a command runs, if it runs one."""
    if module := re.search(r"-m ((?:tests|hta_gui)[a-z_.]*[a-z])(?: |$)", code):
        path = ROOT / module[1].replace(".", "/")
        return path / "__main__.py" if path.is_dir() else path.with_suffix(".py")
    path = re.search(r"(?:^| )(packaging/[\w/]+\.py|\.ci/run)", code)
    return path and ROOT / path[1]


def flags_in(script):
    """Those that it spells, or that the helpers of the benchmarks spell for it."""
    source = script.read_text(encoding="utf-8")
    for helper in re.findall(r"^from (tests\.benchmarks\.\w+) import", source, re.MULTILINE):
        source += script_in(f"-m {helper}").read_text(encoding="utf-8")
    return set(re.findall(r'"(--[a-z-]+)"', source))


def rendered(page):
    document = QTextDocument()
    pages.read(page, document)
    return document


def pictures_of(page):
    styles = [style for _, style in runs(rendered(page)) if style.isImageFormat()]
    return {pages.linked_from(page, style.toImageFormat().name()) for style in styles}


def links_of(page):
    targets = {style.anchorHref() for _, style in runs(rendered(page)) if style.isAnchor()}
    parts = [target.partition("#") for target in targets if not target.startswith("https://")]
    return {(pages.linked_from(page, name).removeprefix("../docs/"), anchor) for name, _, anchor in parts}


@pytest.fixture
def servers(tmp_path, monkeypatch):
    """A folder of the examples, and stand-ins for the reader's own orders, extract and servers."""
    monkeypatch.chdir(shutil.copytree(EXAMPLES, tmp_path / "examples"))
    shutil.copytree(EXAMPLES, "resources/examples")
    Path("orders.csv").write_text("id,type,lat,lon\nD,depot,0,10\na,,0,10.001\n", encoding="utf-8")
    Path("addresses.csv").write_text("id,type,address\nD,depot,Rua A 1\na,,Rua B 2\n", encoding="utf-8")
    Path("problem.json").write_text(json.dumps(random_problem(0, 5)), encoding="utf-8")
    write_osm("city.osm.pbf", {1: (10, 0), 2: (10.001, 0)}, [([1, 2], {})])
    hurry(monkeypatch)
    places = {"Rua A 1": [(0, 10, 30)], "Rua B 2": [(0, 10.001, 30)]}
    with OsrmServer() as osrm, NominatimServer(places) as geocoder:
        yield {"--osrm": osrm.url, "--geocoder": geocoder.url}


@pytest.mark.parametrize("page", [page for page in PAGES if runnable(page)])
def test_the_commands_work(qapp, page, servers):
    for line in runnable(page):
        words = shlex.split(re.sub(r" --seconds \S+", "", line))
        arguments = [servers.get(before, word) for before, word in itertools.pairwise(words)]
        if arguments[0] in ("solve", "bench"):
            # A count of iterations in place of the clock, so that a busy machine gives the same plans.
            arguments += ["--iterations", "500"]
        with pytest.raises(SystemExit) as ended:
            main(arguments)
        assert ended.value.code == 0, line


@pytest.mark.parametrize("page", PAGES)
def test_every_command_and_flag_that_is_named_exists(page):
    known = flags_of(hta, *hta.commands.values())
    for code in code_of(page):
        if script := script_in(code):
            assert set(FLAG.findall(code)) <= flags_in(script), code
            known |= flags_in(script)
        elif command := re.match(r"hta ([a-z-]+)", code):
            assert set(FLAG.findall(code)) <= flags_of(hta.commands.get(command[1], hta)), code
            assert command[1] in (*hta.commands, *flags_of(hta))
    alone = {flag for code in code_of(page) if code.startswith("--") for flag in FLAG.findall(code)}
    assert alone <= known


def test_the_page_on_the_command_line_names_every_command_and_flag():
    text = text_of("command-line.md")
    assert {name for name in hta.commands if f"`hta {name}" not in text} == set()
    assert flags_of(hta, *hta.commands.values()) - set(FLAG.findall(text)) == set()


@pytest.mark.parametrize("page", [page for page in PAGES if listings(page, "python")])
def test_the_python_examples_work(page):
    """They assert their own results."""
    exec("\n".join(listings(page, "python")), {})


@pytest.mark.parametrize("package", ["", ".hta", ".routing", ".districting", ".clustering"])
def test_every_public_name_is_described_with_its_fields(package):
    module = importlib.import_module(f"solvers{package}")
    rows = re.findall(r"^\| `(\w+)(.*)", text_of("python.md") + text_of("python-problems.md"), re.MULTILINE)
    described = {name: set(re.findall(r"\w+", " ".join(row.split("`")[::2]))) for name, row in rows}
    for name in module.__all__:
        thing = getattr(module, name)
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        assert {field.name for field in fields} <= described[name], name


def test_the_printed_rule_table_is_the_real_one():
    assert RuleTable.parse(listings("methods/hta.md", "")[0]) == ROUTING_TABLE


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_pages_and_headings_of_the_manual(qapp, page):
    """The Help window has nothing else. Only the front page, which it does not show, may link to more."""
    for target, anchor in links_of(page):
        assert target in MANUAL or (page == FRONT_PAGE and (DOCS / target).exists()), target
        assert not anchor or anchor in pages.headings(rendered(target)), f"{target}#{anchor}"


def test_the_help_window_loses_no_word_of_any_page(qapp):
    view = PageView()
    for page in MANUAL:
        view.open(page)
        assert view.toPlainText().split() == rendered(page).toPlainText().replace("\\|", "|").split(), page


def test_every_picture_loads_and_is_shown(qapp):
    shown = {(DOCS / name).resolve() for page in PAGES for name in pictures_of(page)}
    assert shown == {path.resolve() for path in DOCS.rglob("*.png")}
    assert [path for path in shown if QImage(path).isNull()] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_contents_list_every_page_once(monkeypatch, language):
    monkeypatch.setattr(pages, "language", lambda: language)
    listed = [page for titles in pages.contents().values() for page in titles]
    english = [page for page in MANUAL if not page.startswith("pt-BR/") and page != pages.CONTENTS]
    assert sorted(listed) == sorted(map(pages.translated, english))
