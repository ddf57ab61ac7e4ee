"""What there is to say of a plan that was carried to another map."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from hta_gui.geo.overlay import Overlay
from hta_gui.project.model.addition import Change
from hta_gui.project.model.content import Content
from hta_gui.words import tr
from solvers import Message
from solvers.internal import Phrase

_STRADDLING = 0.02  # a smaller share in another district is a line drawn a little differently


def notes_on_borders(old: Content, new: Content, overlay: Overlay) -> tuple[list[Message], list[Change]]:
    """The units that lie in several districts of the present plan, and those that lie in none."""
    plan = old.districting_plan
    summed = overlay.by_label(plan.assignment)
    summed = summed.only((summed.shares >= _STRADDLING) & (summed.old >= 0))
    summed = summed.only(np.bincount(summed.new, minlength=summed.size)[summed.new] > 1)
    parts = defaultdict(list)
    for row, district, share in zip(*summed[:3], strict=True):
        parts[row].append(tr("{share:.0%} in {name}", share=float(share), name=plan.names[district]))
    names = np.array([*plan.names, ""], object)[overlay.commonest(plan.assignment)]
    changes = [
        Change("units", new.ids[row], Phrase("straddles a border"), "", ", ".join(shares), names[row])
        for row, shares in parts.items()
    ]
    notes = []
    if ids := [change.id for change in changes]:
        template = (
            "{count} {count:unit straddles|units straddle} a border, and went to the larger part: {ids}."
        )
        notes.append(Message("straddling", template, count=len(ids), ids=ids))
    if outside := [new.ids[row] for row in np.flatnonzero(overlay.covered() == 0)]:
        template = "{count} {count:unit lies|units lie} outside the earlier map, and in no district: {ids}."
        notes.append(Message("outside-plan", template, count=len(outside), ids=outside))
    return notes, [*changes, *(Change("units", name, Phrase("in no district")) for name in outside)]


def headline(old: Content, new: Content, on_borders: list[Message]) -> Message:
    counts = {"straddling": 0, "outside-plan": 0} | {note.kind: note.values["count"] for note in on_borders}
    return Message(
        "carried",
        "The plan of {old} was carried to the {count} units of {new}: {across} across a border, "
        "{outside} outside the earlier map.",
        old=old.dataset.name,
        new=new.dataset.name,
        count=len(new.ids),
        across=counts["straddling"],
        outside=counts["outside-plan"],
    )


def notes_on_population(old: Content, content: Content) -> Iterator[Message]:
    before, now = (getattr(side.dataset.options, "population", "") for side in (old, content))
    if before and now and before.casefold() != now.casefold():
        template = "The new map has no column {before}, so the population is now {now}."
        yield Message("other-population", template, before=before, now=now)


def notes_on_columns(taken: list[str], lost: list[str]) -> list[Message]:
    notes = []
    if taken:
        notes.append(Message("carried-columns", "These columns were carried over too: {names}.", names=taken))
    if lost:
        template = "The new map lacks {names}, so {names:it is|they are} no longer shown or totalled."
        notes.append(Message("lost-columns", template, names=lost))
    return notes
