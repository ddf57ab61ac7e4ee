"""Made-up road networks, and a slow, plain way to find the fastest paths on any extract."""

import heapq
import math
from collections import defaultdict
from itertools import pairwise, product

import numpy as np
import osmium

from hta_gui.formats.data.options import ReadOptions
from hta_gui.formats.reading import read_pasted
from hta_gui.geo.roads.rules import blocks, road_of
from hta_gui.project.model.content import Content

PORTO_ALEGRE = "deliveries/osm-porto-alegre/poa_osm.pbf"
BLOCK = 0.001  # degrees
BLOCK_KM = 0.1111951  # on the equator


def write_osm(path, nodes, ways, node_tags=None):
    """`nodes` maps ids to (lon, lat), and each way is (node ids, tags). The path's ending sets the format."""
    with osmium.SimpleWriter(str(path), overwrite=True) as writer:
        for name, location in nodes.items():
            tags = (node_tags or {}).get(name, {})
            writer.add_node(osmium.osm.mutable.Node(id=name, location=location, tags=tags))
        for name, (refs, tags) in enumerate(ways, 1):
            writer.add_way(
                osmium.osm.mutable.Way(id=name, nodes=refs, tags={"highway": "residential", **tags})
            )
    return path


def write_square(path, south_side, node_tags=None):
    """One block on the equator. Its south side runs east, from node 1 by node 5 to node 2."""
    corners = {1: (0, 0), 2: (1, 0), 3: (1, 1), 4: (0, 1), 5: (0.5, 0)}
    nodes = {name: (10 + x * BLOCK, y * BLOCK) for name, (x, y) in corners.items()}
    return write_osm(path, nodes, [([1, 5, 2], south_side), ([2, 3, 4, 1], {})], node_tags)


def write_town(path, side, seed):
    """A crooked grid of `side` × `side` junctions, with bends, gaps, avenues and one-way streets."""
    random = np.random.default_rng(seed)
    nodes, ways = {}, []

    def new_node(x, y):
        nodes[len(nodes) + 1] = tuple(np.add((-51, -30), BLOCK * random.normal((x, y), 0.1)).tolist())
        return len(nodes)

    junctions = {cell: new_node(*cell) for cell in product(range(side), repeat=2)}
    for ((x, y), start), (east, north) in product(junctions.items(), ((1, 0), (0, 1))):
        end, is_avenue = junctions.get((x + east, y + north)), (y if east else x) % 8 == 0
        if end and (is_avenue or random.random() < 0.85):
            oneway = ("yes", "-1", "no", "no", "no")[random.integers(5)]
            tags = {"highway": "primary"} if is_avenue else {"oneway": oneway}
            ways.append(([start, new_node(x + east / 2, y + north / 2), end], tags))
    return write_osm(path, nodes, ways)


def content_at(points):
    """A depot at the first (lon, lat), and the stops s1, s2 and so on at the others."""
    (lon, lat), *stops = np.asarray(points).tolist()
    rows = "".join(f"s{number},{y:.9f},{x:.9f}\n" for number, (x, y) in enumerate(stops, 1))
    return Content(read_pasted(f"id,lat,lon\n{rows}", ReadOptions(depot=(lat, lon))))


def kilometres(here, there):
    (x1, y1), (x2, y2) = (map(math.radians, point) for point in (here, there))
    chord = math.sin((y2 - y1) / 2) ** 2 + math.cos(y1) * math.cos(y2) * math.sin((x2 - x1) / 2) ** 2
    return 2 * 6371.0088 * math.asin(math.sqrt(chord))


def reached(neighbours, start):
    seen, waiting = {start}, [start]
    while waiting:
        new = set(neighbours[waiting.pop()]) - seen
        seen |= new
        waiting += new
    return seen


class PlainRoads:
    """Every node of every way, in a dictionary. It shares only the reading of tags with the program."""

    def __init__(self, path):
        self.at, closed = {}, set()
        self.arcs = defaultdict(dict)  # tail → head → km/h
        for item in osmium.FileProcessor(str(path)):
            if item.is_node():
                self.at[item.id] = (item.lon, item.lat)
                if "barrier" in item.tags and blocks(item.tags):
                    closed.add(item.id)
            elif item.is_way() and (road := road_of(item.tags)):
                for a, b in pairwise(node.ref for node in item.nodes):
                    for tail, head, speed in ((a, b, road.forward), (b, a, road.backward)):
                        if speed > self.arcs[tail].get(head, 0) and not closed & {a, b}:
                            self.arcs[tail][head] = speed

    def add_places(self, count, seed):
        """New nodes part of the way along segments, all of which can be reached from each other."""
        random = np.random.default_rng(seed)
        segments = [(tail, head) for tail, heads in self.arcs.items() for head in heads]
        hubs = [tail for tail, _ in random.choice(segments, 3).tolist()]
        backward = defaultdict(list)
        for tail, head in segments:
            backward[head].append(tail)
        core = max((reached(self.arcs, hub) & reached(backward, hub) for hub in hubs), key=len)
        inside = sorted({tuple(sorted(segment)) for segment in segments if core.issuperset(segment)})
        chosen = random.choice(inside, count, replace=False).tolist()
        return [self._cut(a, b, random.uniform(0.1, 0.9)) for a, b in chosen]

    def fastest_from(self, start):
        """Minutes and kilometres, by node."""
        settled, queue = {}, [(0.0, 0.0, start)]
        while queue:
            minutes, length, node = heapq.heappop(queue)
            if node not in settled:
                settled[node] = minutes, length
                for head, speed in self.arcs[node].items():
                    step = kilometres(self.at[node], self.at[head])
                    heapq.heappush(queue, (minutes + 60 * step / speed, length + step, head))
        return settled

    def _cut(self, a, b, share):
        node = -len(self.at)
        self.at[node] = tuple(p + share * (q - p) for p, q in zip(self.at[a], self.at[b], strict=True))
        for tail, head in ((a, b), (b, a)):
            if head in self.arcs[tail]:
                self.arcs[tail][node] = self.arcs[node][head] = self.arcs[tail].pop(head)
        return node
