"""Each piece of the map, apart from the locked districts, must hold a whole number of districts."""

from collections.abc import Iterator

import numpy as np

from solvers._arrays import Floats, Records
from solvers._messages import Message
from solvers.districting._proofs.layout import Layout


def island_causes(layout: Layout, people: Floats, sizes: Floats, bounds: Records) -> Iterator[Message]:
    """`people` and `sizes` are each island's population and number of units."""
    wanted = len(bounds) - len(layout.locked_districts)
    if np.count_nonzero(sizes) > wanted and not layout.is_count_free:
        yield Message(
            "disconnected",
            "What is left to draw is in {pieces} {pieces:piece|separate pieces}, "
            "with {districts} {districts:district|districts} for {pieces:it|them}. "
            "Link the pieces, unlock districts or ask for more.",
            pieces=int(np.count_nonzero(sizes)),
            districts=wanted,
        )
    fewest, greatest = _districts_that_fit(layout, people, sizes, bounds)
    if np.count_nonzero(sizes) > 1 and (fewest > greatest).any():
        island = int(np.argmax(fewest > greatest))
        template = (
            "The {ids:unit|units} {ids} {ids:is|are} cut off from the rest, "
            "and a population of {population} makes no whole number of districts."
        )
        if len(layout.islands_held) == len(bounds) and not layout.is_count_free:
            template = (
                "The {ids:unit|units} {ids} {ids:is|are} cut off from the rest, and a population "
                "of {population} does not suit the districts whose centres or locked units are there."
            )
        ids = layout.ids_of(layout.island_of == island)
        yield Message("disconnected", template, ids=ids, population=float(people[island]))
    is_count_wrong = not fewest.sum() <= wanted <= greatest.sum() and not layout.is_count_free
    if is_count_wrong or (fewest > greatest).any():
        template = (
            "The {units} {units:unit|units} left to draw, with {population}, "
            "cannot make {districts} {districts:district|districts}."
        )
        units, population = int(sizes.sum()), float(people.sum())
        yield Message("unequal-rest", template, units=units, population=population, districts=wanted)


def _districts_that_fit(
    layout: Layout, people: Floats, sizes: Floats, bounds: Records
) -> tuple[Floats, Floats]:
    """The fewest and the most for each island: those held there, and the largest or smallest of the rest."""
    held, lower, upper = np.zeros((3, len(people)))
    is_loose = np.ones(len(bounds), np.bool_)
    for number, islands in layout.islands_held.items():
        is_loose[number] = False
        if not layout.is_locked[number]:
            held[islands[0]] += 1
            lower[islands[0]] += bounds["lower"][number]
            upper[islands[0]] += bounds["upper"][number]
    loose = np.repeat(bounds[:1], int(sizes.sum())) if layout.is_count_free else bounds[is_loose]
    most_room = np.append(0, np.cumsum(np.sort(loose["upper"])[::-1]))
    least_need = np.append(0, np.cumsum(np.sort(loose["lower"].clip(0))))
    fewest = held + np.searchsorted(most_room, people - upper)
    greatest = held + np.searchsorted(least_need, people - lower, "right") - 1
    return np.maximum(fewest, sizes > 0), np.minimum(greatest, sizes)
