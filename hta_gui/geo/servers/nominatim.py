"""A client for the search service of Nominatim, and of servers that answer like it."""

import re
import threading
import time
from typing import Any, NamedTuple

from hta_gui.geo.servers.server import OnWait, Server, sleep
from solvers import Message, Refusal

SECONDS_APART = 1.05  # Nominatim's usage policy allows one request a second
_MOST_MATCHES = 3
_BUILDING_RANK = 30


class Match(NamedTuple):
    lon: float
    lat: float
    name: str
    rank: int  # 30 for a building, 26 or 27 for a street, and less for ever larger areas


class _Turns:
    """Keeps requests apart, whichever thread or look-up makes them."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._last = -float("inf")

    def wait(self, on_wait: OnWait) -> None:
        with self._lock:
            sleep(self._last + SECONDS_APART - time.monotonic(), on_wait)
            self._last = time.monotonic()


_TURNS = _Turns()


class Nominatim:
    def __init__(self, url: str) -> None:
        self._server = Server(url, _TURNS.wait)
        path = self._server.address.path.rstrip("/")
        self._path = path if re.search(r"/search(\.php)?$", path) else f"{path}/search"
        self.identity = self._server.name + self._path

    def search(self, address: str, on_wait: OnWait) -> list[Match]:
        """The best match first."""
        query = {"q": address, "format": "jsonv2", "limit": str(_MOST_MATCHES)}
        status, places, _ = self._server.get(self._path, query, on_wait)
        if status != 200:
            raise self._server.refusal_of(status)
        try:
            if not isinstance(places, list):
                raise TypeError("not a list of places")
            return [_match(place) for place in places[:_MOST_MATCHES]]
        except (LookupError, TypeError, ValueError, OverflowError) as error:
            template = "The server {server} does not answer as Nominatim does. Check its address."
            raise Refusal(Message("wrong-server", template, server=self._server.name)) from error


def _match(place: dict[str, Any]) -> Match:
    lon, lat = float(place["lon"]), float(place["lat"])
    if not (abs(lon) <= 180 and abs(lat) <= 90):
        raise ValueError("not on the globe")
    name = str(place.get("display_name", ""))[:300]
    return Match(lon, lat, name, int(place.get("place_rank", _BUILDING_RANK)))
