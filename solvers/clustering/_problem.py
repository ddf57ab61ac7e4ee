"""A clustering problem and its plan."""

from dataclasses import dataclass
from enum import Enum
from typing import ClassVar

import numpy as np

from solvers._arrays import Floats, Ints
from solvers._messages import Message, Phrase, Refusal
from solvers._travel import Travel
from solvers._verify import exceeds, require_amounts, require_distinct


class Rule(Enum):
    START = Phrase("a given start")
    FACILITIES = Phrase("given centres")


@dataclass(frozen=True)
class Facility:
    """A point that is the centre of a cluster, whatever else that has."""

    point: int
    capacity: float | None = None  # None stands for the problem's


@dataclass(frozen=True, eq=False)
class ClusteringPlan:
    """The cluster of each point, counted from 0, or -1 for none. The checker finds the medians."""

    assignment: Ints


@dataclass(frozen=True, eq=False, kw_only=True)
class ClusteringProblem:
    """Split weighted points into exactly `clusters` groups, as near to their medians as can be."""

    kind: ClassVar[str] = "clustering"

    ids: tuple[str, ...]
    weights: Floats
    travel: Travel  # point i is at place i
    clusters: int
    capacity: float
    start: ClusteringPlan | None = None
    facilities: tuple[Facility, ...] = ()  # the centres of the first clusters; the search places the others

    def __post_init__(self) -> None:
        require_distinct(self.ids)
        require_amounts(self.ids, self.weights)
        if len(self.travel) != len(self.ids):
            raise ValueError("there must be one place for each id")
        self._verify_facilities()
        if self.start is not None and self.start.assignment.shape != (len(self.ids),):
            raise ValueError("a start must give one cluster, or -1, for each id")
        if not all(
            capacity >= 0 for capacity in [self.capacity, *(f.capacity or 0 for f in self.facilities)]
        ):
            raise Refusal(
                Message("bad-capacity", "The capacity is negative or not a number. Give 0 or more.")
            )
        if not 1 <= self.clusters <= len(self.ids):
            template = (
                "{points} {points:point|points} cannot make {clusters} clusters. Ask for 1 to {points}."
            )
            raise Refusal(Message("cluster-count", template, points=len(self.ids), clusters=self.clusters))

    @property
    def rules(self) -> frozenset[Rule]:
        present = {Rule.START: self.start is not None, Rule.FACILITIES: bool(self.facilities)}
        return frozenset(rule for rule, applies in present.items() if applies)

    def impossibility(self) -> Message | None:
        """A proof that no plan exists, where there is a quick one."""
        capacities = capacities_of(self)
        for facility, capacity in zip(self.facilities, capacities.tolist(), strict=False):
            if exceeds(weight := float(self.weights[facility.point]), capacity):
                template = (
                    "Facility {point} itself weighs {weight}, but holds {capacity}. Raise its capacity."
                )
                point = self.ids[facility.point]
                return Message("too-heavy", template, point=point, weight=weight, capacity=capacity)
        heaviest, largest = int(np.argmax(self.weights)), float(capacities.max())
        if exceeds(weight := float(self.weights[heaviest]), largest):
            template = "Point {point} weighs {weight}, but a cluster holds {capacity}. Raise the capacity."
            return Message("too-heavy", template, point=self.ids[heaviest], weight=weight, capacity=largest)
        total, room = float(self.weights.sum()), float(capacities.sum())
        if self.facilities and exceeds(total, room):
            template = (
                "The points weigh {total}, but the clusters hold {room} in all. "
                "Raise the capacities by {lack}, or ask for more clusters."
            )
            return Message("too-little-room", template, total=total, room=room, lack=total - room)
        if exceeds(total, room):
            return Message(
                "too-little-room",
                "The points weigh {total}, but {clusters} {clusters:cluster holds|clusters hold} {room}. "
                "Raise the capacity to at least {least}, or ask for more clusters.",
                total=total,
                clusters=self.clusters,
                room=room,
                least=float(np.ceil(total / self.clusters * 100) / 100),
            )
        return self._too_many_heavy_points(largest)

    def _verify_facilities(self) -> None:
        points = {facility.point for facility in self.facilities}
        if len(points) < len(self.facilities) or not points <= set(range(len(self.ids))):
            raise ValueError("each facility must be the number of a different point")
        if points and self.clusters < len(points):
            template = (
                "There are {count} facilities, and each has a cluster. Ask for at least {count} clusters."
            )
            raise Refusal(Message("cluster-count", template, count=len(points)))

    def _too_many_heavy_points(self, capacity: float) -> Message | None:
        """Of the heaviest `k` × clusters + 1 points, some cluster must hold `k` + 1."""
        heaviest_first = np.sort(self.weights)[::-1]
        running = np.concatenate([[0.0], np.cumsum(heaviest_first)])
        shares = np.arange(1, (len(self.ids) - 1) // self.clusters + 1)
        counts = shares * self.clusters + 1
        lightest_loads = running[counts] - running[counts - shares - 1]
        if not len(shares) or not exceeds(least := float(lightest_loads.max()), capacity):
            return None
        return Message(
            "too-lumpy",
            "However the points are shared out, some cluster weighs {least} or more, but a cluster holds "
            "{capacity}. Raise the capacity, or ask for more clusters.",
            least=least,
            capacity=capacity,
        )


def capacities_of(problem: ClusteringProblem) -> Floats:
    """Of each cluster: those of the facilities, and then those that the search places."""
    own = [problem.capacity if each.capacity is None else each.capacity for each in problem.facilities]
    return np.array([*own, *[problem.capacity] * (problem.clusters - len(own))], np.float64)


def facility_points(problem: ClusteringProblem) -> Ints:
    return np.array([facility.point for facility in problem.facilities], np.int64)
