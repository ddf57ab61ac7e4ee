"""Reads the roads of an OpenStreetMap file."""

import math
from array import array
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import osmium

from hta_gui.geo.chunks import OnShare
from hta_gui.geo.roads.network import Network, Ways, network_of
from hta_gui.geo.roads.rules import Road, blocks, road_of
from solvers import Message, Refusal
from solvers.internal import Floats, Ints

_MOST_MEGABYTES = 1_000
_BYTES_PER_ROAD = 400  # roughly, in a full extract; only the progress bar relies on it
_ROADS_PER_REPORT = 200
_COMPRESSED = {b"\x1f\x8b": "osm.gz", b"BZ": "osm.bz2"}


def read_network(path: Path, on_share: OnShare) -> Network:
    if (megabytes := path.stat().st_size // 1_000_000) > _MOST_MEGABYTES:
        template = "{file} has {count} MB; an extract may have {most} MB. Cut out your region, or use OSRM."
        raise Refusal(Message("too-large", template, file=path.name, count=megabytes, most=_MOST_MEGABYTES))
    network = network_of(_Extract(path).ways(on_share))
    if network is None:
        template = (
            "{file} has no connected roads that a van may use. Choose an extract with the streets in it."
        )
        raise Refusal(Message("no-roads", template, file=path.name))
    return network


class _Extract:
    def __init__(self, path: Path) -> None:
        self._name = path.name
        # Read here, because osmium goes by the name's ending and cannot open every name on Windows.
        self._data = path.read_bytes()
        self._format = "pbf" if b"OSMHeader" in self._data[:32] else _COMPRESSED.get(self._data[:2], "osm")

    def ways(self, on_share: OnShare) -> Ways:
        """Nodes and ways are read in two passes, since not every file has its nodes first."""
        store = osmium.index.create_map("flex_mem")
        locations = osmium.NodeLocationsForWays(store)
        locations.ignore_errors()
        barriers = []
        for node in self._objects(osmium.osm.NODE, locations, osmium.filter.KeyFilter("barrier")):
            on_share(0.0)
            if blocks(node.tags):
                barriers.append(node.id)
        nodes, coordinates, sizes = array("q"), array("d"), array("q")
        roads: list[Road] = []
        for way in self._objects(osmium.osm.WAY, osmium.filter.KeyFilter("highway", "route"), locations):
            if (road := road_of(dict(way.tags))) is None:
                continue
            if len(roads) % _ROADS_PER_REPORT == 0:
                on_share(1 - math.exp(-len(roads) * _BYTES_PER_ROAD / len(self._data)))
            roads.append(road)
            sizes.append(len(way.nodes))
            for node in way.nodes:
                nodes.append(node.ref)
                coordinates.extend(_position(node.location))
        ids, points = np.array(nodes, np.int64), np.array(coordinates).reshape(-1, 2)
        self._place_new_nodes(ids, points)
        way_of = np.repeat(np.arange(len(roads)), np.array(sizes, np.int64))
        return Ways(ids, points, way_of, np.array(roads, np.float64), np.array(barriers, np.int64))

    def _place_new_nodes(self, ids: Ints, points: Floats) -> None:
        """A map editor gives negative ids to nodes that are not uploaded, and osmium's index omits them."""
        if (new := ids < 0).any():
            known = {
                node.id: _position(node.location) for node in self._objects(osmium.osm.NODE) if node.id < 0
            }
            points[new] = [known.get(node, (math.nan, math.nan)) for node in ids[new].tolist()]

    def _objects(self, kind: Any, *filters: Any) -> Iterator[Any]:
        processor = osmium.FileProcessor(osmium.io.FileBuffer(self._data, self._format), kind)
        for step in filters:
            processor.with_filter(step)
        try:
            yield from processor
        except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
            template = (
                "{file} is not an OpenStreetMap extract, or is cut off. Choose a whole .osm.pbf or .osm file."
            )
            raise Refusal(Message("bad-extract", template, file=self._name)) from error


def _position(location: Any) -> tuple[float, float]:
    return (location.lon, location.lat) if location.valid() else (math.nan, math.nan)
