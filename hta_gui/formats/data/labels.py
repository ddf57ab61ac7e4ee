"""Labels, such as the names of districts, as numbers."""

import re
from collections.abc import Sequence

import numpy as np

from solvers.internal import Ints


def numbered(labels: Sequence[str]) -> tuple[Ints, tuple[str, ...]]:
    """Each label's place among the distinct ones, or -1 for a blank, and those labels with 2 before 10."""
    labels = [label.strip() for label in labels]
    names = sorted(
        set(labels) - {""}, key=lambda name: (re.sub(r"\d+", lambda n: n[0].zfill(20), name), name)
    )
    index = {name: number for number, name in enumerate(names)}
    return np.array([index.get(label, -1) for label in labels], np.int64), tuple(names)
