"""Every server here is the test's own, on loopback."""

import math
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import numpy as np
import pytest
from pyproj import CRS, Transformer
from PySide6.QtCore import QBuffer, Qt, QTimer
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication

from hta_gui.drawing.common.theme import LIGHT
from hta_gui.drawing.common.tiles import MOST_IN_SIGHT, TileGrid
from hta_gui.drawing.common.viewport import Viewport
from hta_gui.ui.map import tile_server
from hta_gui.ui.map.street_dialog import OPENSTREETMAP, ask_for_server
from hta_gui.ui.map.streets import StreetLayer

UTM = CRS(31982).to_wkt()
TOWN = Viewport(400_000, 7_412_000, 0.05, 500, 400)
BLANK = QColor("#010203")


def colour_of(zoom, x, y):
    return QColor(10 * zoom, 37 * x % 256, 59 * y % 256)


class Tiles(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.asked.append((self.path, self.headers))
        with server.lock:
            server.busy += 1
            server.busiest = max(server.busiest, server.busy)
        time.sleep(0.005)
        with server.lock:
            server.busy -= 1
        image, buffer = QImage(256, 256, QImage.Format.Format_RGB32), QBuffer()
        image.fill(colour_of(*map(int, self.path.removesuffix(".png").split("/")[1:])))
        image.save(buffer, "PNG")
        body = server.body or buffer.data().data()
        self.send_response(server.status)
        for name, value in {"Content-Length": len(body), **server.headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), Tiles) as server:
        vars(server).update(asked=[], status=200, body=None, busy=0, busiest=0, lock=threading.Lock())
        server.headers = {"Cache-Control": "max-age=600"}
        server.template = f"http://127.0.0.1:{server.server_port}/{{z}}/{{x}}/{{y}}.png"
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


@pytest.fixture
def new_layer(qtbot, server):
    layers = []

    def make(crs=UTM):
        layers.append(StreetLayer())
        layers[-1].set_crs(crs)
        layers[-1].set_server(server.template, "© Test")
        return layers[-1]

    yield make
    for layer in layers:
        layer.set_server(None)


def painted(layer, view):
    image = QImage(view.width, view.height, QImage.Format.Format_RGB32)
    image.fill(BLANK)
    with QPainter(image) as painter:
        layer.paint(painter, view)
    return image


def blank_share(image):
    return (np.frombuffer(image.constBits(), np.uint32) == BLANK.rgb()).mean()


def covered(qtbot, layer, view):
    qtbot.waitUntil(lambda: bool(blank_share(painted(layer, view)) == 0), timeout=20_000)
    return painted(layer, view)


def look(qtbot, layer, view):
    painted(layer, view)
    qtbot.wait(400)


@pytest.mark.parametrize(
    ("crs", "view", "zoom"),
    [
        (UTM, TOWN, 13),
        ("+proj=laea +lat_0=60 +lon_0=10 +datum=WGS84", Viewport(-1e6, 8e5, 2.5e-4, 500, 400), 4),
        ("+proj=laea +lat_0=-17 +lon_0=180 +datum=WGS84", Viewport(-5e4, 4e4, 0.005, 500, 400), 10),
    ],
    ids=["town", "continent", "date line"],
)
def test_each_place_shows_its_own_tile_without_seams(qtbot, new_layer, crs, view, zoom):
    image = covered(qtbot, new_layer(crs), view)
    to_degrees = Transformer.from_crs(crs, 4326, always_xy=True)
    for left in range(3, view.width, 17):
        for top in range(3, view.height, 17):
            lon, lat = to_degrees.transform(view.left + left / view.scale, view.top - top / view.scale)
            x = (lon + 180) / 360 * 2**zoom
            y = (1 - math.asinh(math.tan(math.radians(lat))) / math.pi) / 2 * 2**zoom
            if 0.01 < x % 1 < 0.99 and 0.01 < y % 1 < 0.99:
                assert image.pixelColor(left, top) == colour_of(zoom, int(x), int(y))


def test_only_tiles_in_sight_are_asked_for_once_and_two_at_a_time(qtbot, new_layer, server):
    layer = new_layer()
    painted(layer, TOWN._replace(left=300_000))  # only passed through
    covered(qtbot, layer, TOWN)
    look(qtbot, layer, TOWN._replace(left=TOWN.left + 1))
    in_sight = [f"/{zoom}/{x}/{y}.png" for zoom, x, y in TileGrid(UTM).in_sight(TOWN)]
    assert sorted(path for path, _ in server.asked) == sorted(in_sight)
    assert len(in_sight) <= 12
    assert server.busiest <= 2
    assert all(headers["User-Agent"].startswith("HTA-Planner/") for _, headers in server.asked)


@pytest.mark.parametrize("scale", [1e-9, 1e-5, 1e-2, 1e4])
def test_no_view_wants_many_tiles(scale):
    assert len(TileGrid(UTM).in_sight(Viewport(4e5, 7.4e6, scale, 7000, 4000))) <= MOST_IN_SIGHT


def test_nothing_is_asked_while_it_is_off_or_the_map_has_no_place(qtbot, new_layer, server):
    off, nowhere = new_layer(), new_layer(crs=None)
    painted(off, TOWN)
    off.set_server(None)
    look(qtbot, nowhere, TOWN)
    assert not server.asked
    assert not StreetLayer().is_on


@pytest.mark.parametrize(("caching", "rounds"), [("max-age=600", 1), ("no-store", 2)])
def test_the_disk_cache_obeys_the_server(qtbot, new_layer, server, caching, rounds):
    server.headers = {"Cache-Control": caching}
    for _ in range(2):
        covered(qtbot, new_layer(), TOWN)
        qtbot.wait(100)
    assert len(server.asked) == rounds * len(TileGrid(UTM).in_sight(TOWN))


@pytest.mark.parametrize(("status", "body"), [(429, None), (500, None), (200, b"<html>Log in</html>")])
def test_a_failing_server_is_left_alone_for_as_long_as_it_asks(
    qtbot, new_layer, server, monkeypatch, status, body
):
    clock = SimpleNamespace(monotonic=lambda: 1000)
    monkeypatch.setattr(tile_server, "time", clock)
    server.status, server.body, server.headers = (
        status,
        body,
        {"Retry-After": 300, "Cache-Control": "no-store"},
    )
    layer = new_layer()
    painted(layer, TOWN)
    qtbot.waitUntil(lambda: len(server.asked) == 2)
    qtbot.wait(200)
    clock.monotonic = lambda: 1200
    look(qtbot, layer, TOWN._replace(left=300_000))
    assert len(server.asked) == 2
    assert blank_share(painted(layer, TOWN._replace(left=300_000))) == 1
    server.status, server.body, clock.monotonic = 200, None, lambda: 1301
    covered(qtbot, layer, TOWN)


def test_offline_it_is_absent(qtbot, new_layer, server):
    layer = new_layer()
    server.shutdown()
    server.server_close()
    look(qtbot, layer, TOWN)
    assert blank_share(painted(layer, TOWN)) == 1


def test_the_attribution_shows_only_with_streets(new_layer):
    def corner(layer):
        image = painted(layer, TOWN)
        with QPainter(image) as painter:
            layer.paint_attribution(painter, TOWN, LIGHT)
        return image.pixelColor(TOWN.width - 2, TOWN.height - 2)

    assert corner(new_layer()) != BLANK
    assert corner(StreetLayer()) == BLANK


def test_the_dialog_offers_the_preset_and_remembers_another(qtbot, server):
    seen = []

    def answer(address):
        dialog = QApplication.activeModalWidget()
        seen.append(dialog.choice())
        dialog.address.selectAll()
        qtbot.keyClicks(dialog.address, address)
        dialog.attribution.setText("Ours, 2020")
        qtbot.keyClick(dialog, Qt.Key.Key_Return if dialog.show_button.isEnabled() else Qt.Key.Key_Escape)

    QTimer.singleShot(0, lambda: answer(server.template))
    assert ask_for_server(None) == (server.template, "Ours, 2020")
    QTimer.singleShot(0, lambda: answer("tiles without places"))
    assert ask_for_server(None) is None
    assert seen == [OPENSTREETMAP, (server.template, "Ours, 2020")]
    assert not server.asked
