"""A client for the table and route services of OSRM's HTTP API, version 1."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from hta_gui.geo.chunks import OnShare
from hta_gui.geo.ground import Trips, kilometres_apart
from hta_gui.geo.servers.server import OnWait, Server
from solvers import Message, Refusal
from solvers.internal import Floats

_BLOCK = 100  # osrm-routed's default for --max-table-size
_SMALLEST_BLOCK = 3
_LEGS_PER_REQUEST = 24
_TOO_LONG = (413, 414, 431)
# People paste the address of a service as often as that of the server.
_SERVICE = re.compile(r"/(?:table|route|nearest|trip)/v1(?:/([^/]+).*)?$")


class _Declined(Refusal):
    """The server understood the request, and answered with one of its codes."""

    @property
    def code(self) -> str:
        return str(self.message.values["code"])


class Osrm:
    def __init__(self, url: str) -> None:
        self._server = Server(url)
        path = self._server.address.path.rstrip("/")
        service = _SERVICE.search(path)
        self._root = path[: service.start()] if service else path
        self._profile = (service and service[1]) or "driving"
        self._block = _BLOCK

    def trips(self, origins: Floats, destinations: Floats, on_share: OnShare) -> tuple[Trips, Floats]:
        """Also each origin's kilometres from its road. Blocks shrink until the server accepts them."""
        while True:
            try:
                return self._in_blocks(origins, destinations, on_share)
            except _Declined as declined:
                if declined.code != "TooBig" or self._block <= _SMALLEST_BLOCK:
                    raise
                self._block //= 2

    def paths(self, legs: Sequence[Floats]) -> list[Floats]:
        """Each leg is two rows of longitude and latitude. Legs that follow each other share a request."""
        runs: list[list[Floats]] = []
        for start, end in legs:
            if not runs or len(runs[-1]) > _LEGS_PER_REQUEST or (runs[-1][-1] != start).any():
                runs.append([start])
            runs[-1].append(end)
        return [path for run in runs for path in self._route(np.array(run))]

    def _in_blocks(self, origins: Floats, destinations: Floats, on_share: OnShare) -> tuple[Trips, Floats]:
        values, gaps = np.empty((2, len(origins), len(destinations))), np.empty(len(origins))
        corners = list(product(range(0, len(origins), self._block), range(0, len(destinations), self._block)))
        for done, corner in enumerate(corners):
            rows, columns = (slice(start, start + self._block) for start in corner)
            on_wait = partial(on_share, done / len(corners))
            on_wait()
            values[:, rows, columns], gaps[rows] = self._table(origins[rows], destinations[columns], on_wait)
        return Trips(values[0] / 1000, values[1] / 60), gaps

    def _table(self, origins: Floats, destinations: Floats, on_wait: OnWait) -> tuple[Floats, Floats]:
        """Metres and seconds, and the origins' kilometres from their roads."""
        points = np.concatenate([origins, destinations])
        query = {
            "sources": ";".join(map(str, range(len(origins)))),
            "destinations": ";".join(map(str, range(len(origins), len(points)))),
            "annotations": "duration,distance",
        }
        answer = self._ask("table", points, query, on_wait)
        if "durations" in answer and "distances" not in answer:
            template = "The server {server} gives times but no distances. Use a newer version of OSRM."
            raise Refusal(Message("wrong-server", template, server=self._server.name))
        with self._understanding():
            values = np.array([answer["distances"], answer["durations"]], np.float64)  # null becomes NaN
            # OSRM's rounding can leave two places on one spot a little less than nothing apart.
            if values.shape != (2, len(origins), len(destinations)) or (values < -10).any():
                raise ValueError("not the table that was asked for")
            on_road = origins
            if "sources" in answer:
                on_road = _points([source["location"] for source in answer["sources"]])
            gaps = kilometres_apart(origins, on_road.reshape(origins.shape))
        return np.where(np.isnan(values).any(axis=0), np.inf, np.maximum(values, 0)), gaps

    def _route(self, points: Floats) -> list[Floats]:
        """A leg with no route is a straight line."""
        query = {"steps": "true", "geometries": "geojson", "overview": "false", "continue_straight": "false"}
        try:
            answer = self._ask("route", points, query, lambda: None)
        except _Declined as declined:
            if declined.code not in ("NoRoute", "NoSegment", "TooBig"):
                raise
            if len(points) == 2:
                return [points]
            middle = len(points) // 2
            return self._route(points[: middle + 1]) + self._route(points[middle:])
        with self._understanding():
            legs = answer["routes"][0]["legs"]
            if len(legs) != len(points) - 1:
                raise ValueError("not the route that was asked for")
            return [
                _points([at for step in leg["steps"] for at in step["geometry"]["coordinates"]])
                for leg in legs
            ]

    def _ask(self, service: str, points: Floats, query: dict[str, str], on_wait: OnWait) -> dict[str, Any]:
        coordinates = ";".join(f"{lon:.6f},{lat:.6f}" for lon, lat in points.tolist())
        path = f"{self._root}/{service}/v1/{self._profile}/{coordinates}"
        status, answer, _ = self._server.get(path, query, on_wait)
        if status in _TOO_LONG:
            answer = {"code": "TooBig"}
        if not (isinstance(answer, dict) and isinstance(answer.get("code"), str)):
            raise self._not_osrm() if status == 200 else self._server.refusal_of(status)
        if answer["code"] != "Ok":
            template = (
                "The server {server} declined: “{words}”. Check that it is OSRM, with a map of this area."
            )
            said = {"words": str(answer.get("message") or answer["code"])[:200], "code": answer["code"]}
            raise _Declined(Message("server-declined", template, server=self._server.name, **said))
        return answer

    @contextmanager
    def _understanding(self) -> Iterator[None]:
        try:
            yield
        except (LookupError, TypeError, ValueError, OverflowError) as error:
            raise self._not_osrm() from error

    def _not_osrm(self) -> Refusal:
        template = "The server {server} does not answer as OSRM does. Check its address."
        return Refusal(Message("wrong-server", template, server=self._server.name))


def _points(rows: list[Any]) -> Floats:
    points = np.array(rows, np.float64)
    if points.shape[1:] != (2,) or not (np.abs(points) <= (180, 90)).all():
        raise ValueError("not longitudes and latitudes")
    return points
