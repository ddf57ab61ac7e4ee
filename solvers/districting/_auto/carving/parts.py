"""The map in parts, each of which is to hold some of the districts."""

from typing import NamedTuple

import numpy as np

from solvers._arrays import Ints, Records, record_type
from solvers.districting._search.graph import PINNED, SearchGraph
from solvers.districting._search.trees import Tree, new_tree

# Each district beyond a part's first needs a `margin` of room, because units are lumpy. `credit` is the work
# that may still be done, in units visited.
_STATE = record_type("count unfinished loose held credit", "margin")
# What hangs below a unit of the tree. `in_area` is the population that is joined to it within its own area.
_BRANCH = record_type("held pins", "in_area whole_area")
_SUMS = record_type("", "amount lower upper")


class Pins(NamedTuple):
    anchors: Ints  # a pinned unit of each district, or -1
    marks: Ints  # for each unit. Those of a district add up to 0, and no fewer of them do.


class Parts(NamedTuple):
    state: Records
    of_unit: Ints  # -1 in a locked district
    of_district: Ints  # likewise
    sizes: Ints  # in districts
    roots: Ints  # a unit of each part
    pins: Pins
    # Room to work in.
    tree: Tree
    branches: Records
    # For each unit and quantity: what hangs below it, and the bounds of the districts held there.
    sums: Records
    loose: Ints  # the districts that may go to either side of a cut
    running: Records  # the sums of the bounds of the first so many of them


def new_parts(graph: SearchGraph, of_unit: Ints, of_district: Ints, pins: Pins, margin: float) -> Parts:
    """The parts must be numbered from 0, and each must have a district."""
    districts, quantities = graph.bounds.shape
    state, roots = np.zeros(1, _STATE), np.zeros(districts + 1, np.int64)
    sizes = np.bincount(of_district + 1, minlength=districts + 1)[1:]
    roots[of_unit] = np.arange(len(of_unit))
    state["count"], state["unfinished"], state["margin"] = (sizes > 0).sum(), (sizes > 1).sum(), margin
    return Parts(
        state=state,
        of_unit=of_unit.copy(),
        of_district=of_district.copy(),
        sizes=sizes,
        roots=roots,
        pins=pins,
        tree=new_tree(graph),
        branches=np.zeros(len(of_unit), _BRANCH),
        sums=np.zeros((len(of_unit), quantities), _SUMS),
        loose=np.zeros(districts, np.int64),
        running=np.zeros((districts + 1, quantities), _SUMS),
    )


def pins_of(graph: SearchGraph, rng: np.random.Generator) -> Pins:
    pinned = np.flatnonzero(graph.units["lock"] == PINNED)
    homes = graph.units["home"][pinned]
    anchors, marks = np.full(len(graph.bounds), -1), np.zeros(len(graph.units), np.int64)
    anchors[homes], marks[pinned] = pinned, rng.integers(2**40, size=len(pinned))
    np.subtract.at(marks, anchors[homes], marks[pinned])
    return Pins(anchors, marks)


def grouped_pins(pins: Pins, group_of: Ints) -> Pins:
    marks = np.zeros(group_of.max() + 1, np.int64)
    np.add.at(marks, group_of, pins.marks)
    return Pins(np.append(group_of, -1)[pins.anchors], marks)
