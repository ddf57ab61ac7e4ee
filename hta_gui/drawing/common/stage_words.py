"""What the controller saw and did, in words."""

from hta_gui.words import tr
from solvers.hta import Pattern, Stage
from solvers.internal import Phrase

PATTERN_MEANINGS = {
    Pattern.IMPROVING: Phrase("A better plan has just been found."),
    Pattern.STAGNATING: Phrase("Costs are flat, so the search is forced elsewhere."),
    Pattern.ASCENDING: Phrase("Costs are rising, so the search is left freer to settle."),
    Pattern.DESCENDING: Phrase("Costs are falling, so the search carries on."),
}
_SENTENCES = {
    Pattern.IMPROVING: Phrase("Found a better plan: looking closely around it"),
    Pattern.STAGNATING: Phrase("Costs flat for {steps} steps: forcing the search elsewhere"),
    Pattern.ASCENDING: Phrase("Costs rose {change}% in {steps} steps: letting the search settle"),
    Pattern.DESCENDING: Phrase("Costs fell {change}% in {steps} steps: following them down"),
}


def stage_in_words(stage: Stage, before: Stage | None) -> str:
    read = before or stage
    steps = read.last_iteration - read.first_iteration + 1
    return tr(_SENTENCES[stage.pattern], steps=steps, change=round(abs(stage.change) * 100, 2))


def stage_in_brief(stage: Stage, before: Stage | None) -> str:
    tightening = stage.restrictiveness - (before or stage).restrictiveness
    if tightening > 0:
        template = "{pattern}: tightening to {level}"
    else:
        template = "{pattern}: relaxing to {level}" if tightening < 0 else "{pattern}: staying at {level}"
    return tr(template, pattern=tr(stage.pattern.value), level=str(stage.level))
