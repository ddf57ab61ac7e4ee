"""Colours, in light and dark."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtGui import QColor

from solvers.hta import Pattern
from solvers.internal import Ints

GROUP_COLOURS = (
    *("#4c8fd6", "#f0923b", "#4fae68", "#e0626a", "#9b7bd1", "#35b5b8", "#dfbb2f", "#e586bd"),
    *("#a87c5a", "#9cbb3f", "#5f6fc4", "#c9573a", "#2f8c7a", "#b5569f", "#7fb9e6", "#8d939e"),
)
PATTERN_COLOURS = {
    Pattern.IMPROVING: "#35a560",
    Pattern.STAGNATING: "#e3b023",
    Pattern.ASCENDING: "#de5b52",
    Pattern.DESCENDING: "#4a8fdd",
}


@dataclass(frozen=True)
class Theme:
    window: str
    paper: str  # behind maps, plots and tables
    ink: str
    faint_ink: str
    line: str
    accent: str
    good: str
    bad: str

    def tint(self, colour: str | QColor, strength: float) -> QColor:
        """A colour thinned with the paper's."""
        full, paper = QColor(colour), QColor(self.paper)
        channels = zip(
            (full.red(), full.green(), full.blue()), (paper.red(), paper.green(), paper.blue()), strict=True
        )
        red, green, blue = (round(own * strength + other * (1 - strength)) for own, other in channels)
        return QColor(red, green, blue)


LIGHT = Theme("#f3f4f6", "#ffffff", "#1f2630", "#616b7a", "#d5d9e0", "#1f6fd0", "#1d7f45", "#c0362c")
DARK = Theme("#24282f", "#1a1d22", "#e6e9ee", "#9aa4b2", "#3a404a", "#3b86e0", "#5fcb8b", "#ff8a80")


def group_colour(index: int) -> QColor:
    return QColor(GROUP_COLOURS[index % len(GROUP_COLOURS)])


def colours_apart(count: int, touching: Ints) -> list[QColor]:
    """A colour for each group, different for each pair that touches.

    A group keeps its usual colour where it can, so that a live map does not flicker.
    """
    chosen = np.arange(count) % len(GROUP_COLOURS)
    if count > len(GROUP_COLOURS):
        earlier: list[set[int]] = [set() for _ in range(count)]
        for low, high in np.unique(np.sort(touching, axis=1), axis=0).tolist():
            earlier[high].add(low)
        for group in range(count):
            taken = {chosen[other] for other in earlier[group]}
            choices = (np.arange(len(GROUP_COLOURS)) + group) % len(GROUP_COLOURS)
            chosen[group] = next((colour for colour in choices if colour not in taken), chosen[group])
    return [group_colour(index) for index in chosen.tolist()]
