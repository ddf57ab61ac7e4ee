"""The pieces that districts are in, and what a district would lose with one of its units."""

import numpy as np

from solvers._arrays import Ints, Records
from solvers._compile import inline_kernel, kernel
from solvers.districting._search.graph import SearchGraph
from solvers.districting._search.partition import Partition


def pieces_in(graph: SearchGraph, labels: Ints) -> Ints:
    """Number the connected pieces that units of equal label form. SciPy is too slow for every round."""
    piece_of = np.full(len(labels), -1)
    _number_pieces(graph, np.ascontiguousarray(labels, np.int64), piece_of, np.empty(len(labels), np.int64))
    return piece_of


@kernel
def _number_pieces(graph: SearchGraph, labels: Ints, piece_of: Ints, stack: Ints) -> None:
    count = 0
    for first in range(len(labels)):
        if piece_of[first] >= 0:
            continue
        piece_of[first], stack[0], size = count, first, 1
        while size:
            size -= 1
            unit = stack[size]
            for place in range(graph.first[unit], graph.first[unit + 1]):
                head = graph.arcs[place].head
                if piece_of[head] < 0 and labels[head] == labels[unit]:
                    piece_of[head], stack[size] = count, head
                    size += 1
        count += 1


@inline_kernel
def cut_off(graph: SearchGraph, plan: Partition, unit: int, patience: int) -> int:
    """Count the units that `unit` alone ties to the rest of its district, and put them in `plan.queue`.

    A search spreads from each neighbour, and searches that meet become one. As a rule they all meet right
    beside the unit. The last one still spreading is the rest of the district, which is never walked through.
    Gives -1 if the matter is still open after `patience` units.
    """
    notes, queue, district = plan.notes, plan.queue, plan.district_of[unit]
    plan.totals[0].visit += 1
    visit = plan.totals[0].visit
    reached = 0
    for index in range(graph.first[unit], graph.first[unit + 1]):
        head = graph.arcs[index].head
        if plan.district_of[head] == district:
            note = notes[head]
            note.visit, note.search, note.leader, note.waiting = visit, head, head, 1
            queue[reached] = head
            reached += 1
    spreading, done, exhausted = reached, 0, False
    while spreading > 1:
        if done >= patience:
            return -1
        here = queue[done]
        done += 1
        search = _leader(notes, here)
        for index in range(graph.first[here], graph.first[here + 1]):
            head = graph.arcs[index].head
            if plan.district_of[head] != district or head == unit:
                continue
            if notes[head].visit != visit:
                notes[head].visit, notes[head].search = visit, search
                notes[search].waiting += 1
                queue[reached] = head
                reached += 1
            elif _leader(notes, head) != search:
                met = _leader(notes, head)
                notes[met].leader = search
                notes[search].waiting += notes[met].waiting
                spreading -= 1
        notes[search].waiting -= 1
        if notes[search].waiting == 0 and spreading > 1:
            spreading, exhausted = spreading - 1, True
    return _gather_exhausted(plan, done) if exhausted else 0


@inline_kernel
def _leader(notes: Records, unit: int) -> int:
    search = notes[unit].search
    while notes[search].leader != search:
        search = notes[search].leader
    return int(search)


@inline_kernel
def _gather_exhausted(plan: Partition, done: int) -> int:
    count = 0
    for index in range(done):
        unit = plan.queue[index]
        if plan.notes[_leader(plan.notes, unit)].waiting == 0:
            plan.queue[count] = unit
            count += 1
    return count
