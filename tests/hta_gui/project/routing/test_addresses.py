from itertools import pairwise

import pytest

from hta_gui.formats.reading import read_pasted
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import remove_rows, set_cells
from hta_gui.project.routing.addresses import locate, rows_to_locate, with_located
from solvers import Refusal
from tests.servers import NominatimServer, hurry

PLACES = {
    "Rua São João 1 & 2": [(-30.01, -51.21, 30)],
    "Rua B 2": [(-30.02, -51.22, 30), (-30.0201, -51.22, 30), (-30.5, -51.5, 26)],
    "Rua C 3": [(-30.03, -51.23, 30)],
    "Rua Comprida": [(-30.04, -51.24, 26)],
    "Centro": [(-30.05, -51.25, 19)],
    "Rua Dupla 5": [(-30.06, -51.26, 30), (-30.16, -51.26, 30)],
    "Rua Longe 6": [(38.7, -9.1, 30)],
}
SURE = list(PLACES)[:3]


@pytest.fixture
def server(monkeypatch):
    hurry(monkeypatch)
    with NominatimServer(PLACES) as running:
        yield running


def orders(*addresses):
    rows = "".join(f"s{number},stop,{address},,\n" for number, address in enumerate(addresses, 1))
    return Content(
        read_pasted(f"id,type,address,lat,lon\nd,depot,Rua D,-30,-51.2\ns0,stop,Rua E,-30.1,-51.1\n{rows}")
    )


def positions(content):
    return list(zip(content.table.column("lat"), content.table.column("lon"), strict=True))[1:]


def test_only_rows_with_an_address_and_no_position_are_sent(server):
    content = orders(SURE[0], "", SURE[1])
    assert rows_to_locate(content) == [("stops", 1), ("stops", 3)]
    placed = with_located(content, locate(content, server.url))
    assert positions(placed) == [("-30.01", "-51.21"), ("", ""), ("-30.02", "-51.22")]
    assert placed.dataset.warnings == content.dataset.warnings
    assert [asked.query["q"] for asked in server.asked] == SURE[:2]
    assert server.asked[0].agent.startswith("HTA-Planner/")


def test_a_table_needs_no_columns_of_coordinates(server):
    content = Content(read_pasted(f"id,type,address\nd,depot,{SURE[1]}\na,stop,{SURE[2]}"))
    assert rows_to_locate(content) == [("depots", 0), ("stops", 0)]
    assert "--geocoder" in str(content.dataset.warnings[0])
    placed = with_located(content, locate(content, server.url))
    assert placed.problem.travel.points.tolist() == [[-51.22, -30.02], [-51.23, -30.03]]
    assert not placed.dataset.warnings


def test_the_town_and_postcode_complete_an_address(server):
    content = Content(
        read_pasted("id,CEP,endereço,Cidade,lat,lon\na,90010-000,Rua B 2,Porto Alegre,,\nb,,,,-30,-51")
    )
    locate(content, f"{server.url}/search")
    assert server.asked[0].query["q"] == "Rua B 2, Porto Alegre, 90010-000"


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("Rua Comprida", "only the street"),
        ("Centro", "only the area"),
        ("Rua Dupla 5", "several places"),
        ("Rua Longe 6", "far from the other places"),
        ("Rua Nenhuma", "was not found"),
    ],
)
def test_doubts_and_misses_name_their_stop(server, address, words):
    content = orders(SURE[0], address)
    placed = with_located(content, locate(content, server.url))
    (warning,) = set(placed.dataset.warnings) - set(content.dataset.warnings)
    assert warning.values["stop"] == "s2"
    assert words in str(warning)
    assert bool(rows_to_locate(placed)) == (address not in PLACES)


def test_a_corrected_address_loses_its_warning(server):
    content = orders("Rua Nenhuma")
    missed = with_located(content, locate(content, server.url))
    corrected = set_cells(missed, "stops", [(1, "address", SURE[0])])
    assert with_located(corrected, locate(corrected, server.url)).dataset.warnings == content.dataset.warnings


def test_edits_made_during_the_look_up_stand(server):
    content = orders(SURE[0], *SURE)
    located = locate(content, server.url)
    edits = [(1, "lat", "-30.5"), (1, "lon", "-51.5"), (2, "address", "Rua Outra")]
    edited = set_cells(remove_rows(content, "stops", [1]), "stops", edits)
    assert positions(with_located(edited, located)) == [("-30.5", "-51.5"), ("", ""), ("-30.03", "-51.23")]


def test_a_failure_keeps_what_was_found_and_nothing_is_asked_twice(server):
    content = orders(*SURE, SURE[0])
    server.script = [None, *[(503, b"")] * 3]
    located = locate(content, server.url)
    assert (located.found, located.failure.kind) == (1, "server-error")
    assert len(rows_to_locate(with_located(content, located))) == 3
    server.asked.clear()
    assert locate(content, server.url).found == 4
    assert [asked.query["q"] for asked in server.asked] == SURE[1:]


def test_a_damaged_cache_is_asked_for_again(server, home):
    content = orders(SURE[0])
    first = locate(content, server.url)
    next((home / "addresses").iterdir()).write_text("[[")
    assert locate(content, server.url) == first
    assert len(server.asked) == 2


def test_requests_are_a_second_apart_retries_too():
    with NominatimServer(PLACES) as server:
        server.script = [None, (503, b"")]
        assert locate(orders(*SURE[:2]), server.url).found == 2
    first, *_, last = server.asked
    assert len(server.asked) == 3
    assert last.time - first.time > 1.8  # arrivals jitter
    assert all(after.time - before.time > 0.7 for before, after in pairwise(server.asked))


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((403, b"Access blocked"), "403 Forbidden"),
        ((200, b"<html>"), "as Nominatim does"),
        ((200, {"features": []}), "as Nominatim does"),
        ((200, ["text"]), "as Nominatim does"),
        ((200, [{"lat": "nan", "lon": "3"}]), "as Nominatim does"),
    ],
)
def test_a_wrong_answer_is_refused_and_not_kept(server, reply, words):
    server.script = [reply]
    with pytest.raises(Refusal, match=words):
        locate(orders(SURE[0]), server.url)
    assert locate(orders(SURE[0]), server.url).found == 1


def test_there_is_no_server_unless_one_is_named():
    with pytest.raises(Refusal, match="is not a server's address"):
        locate(orders(SURE[0]), "")
