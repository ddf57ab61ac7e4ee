"""The values of settings as people read them. What is typed on the command line stays in English."""

from typing import Any

from hta_gui.formats.data.cells import UNLIMITED
from hta_gui.formats.data.columns import BY_COUNT
from hta_gui.words import number, tr
from solvers.internal import AUTOMATIC, Phrase, Setting

_CHOICES = {
    AUTOMATIC: Phrase("automatic"),
    BY_COUNT: Phrase("number of units"),
    UNLIMITED: Phrase("unlimited"),
    "distance": Phrase("least distance"),
    "vehicles-first": Phrase("fewest vehicles first"),
    "time": Phrase("least time"),
    "early": Phrase("as soon as possible"),
    "late": Phrase("back from the latest end"),
    "cut-edges": Phrase("cut edges"),
    "perimeter": Phrase("perimeter"),
    "polsby-popper": Phrase("Polsby-Popper"),
    "equal": Phrase("districts of equal size"),
    "about": Phrase("districts of about one size"),
    "largest": Phrase("none larger than…"),
    "sizes": Phrase("with given seats or sizes"),
    "centres": Phrase("around schools or offices"),
    "dispersion": Phrase("dispersion"),
    "inertia": Phrase("inertia"),
    "none": Phrase("not rounded"),
    "nearest": Phrase("to the nearest"),
    "floor": Phrase("down"),
    "floor1": Phrase("down, to a tenth"),
    "ceiling": Phrase("up"),
    "minutes": Phrase("minutes after midnight"),
    "seconds": Phrase("seconds after midnight"),
    "hours": Phrase("hours"),
    "hhmm": Phrase("hours and minutes"),
}


def choice_title(choice: str) -> str:
    """A code, such as a paper's HFD, is its own title."""
    title = _CHOICES.get(choice, choice)
    return tr(title) if isinstance(title, Phrase) else title


def value_title(about: Setting, value: Any) -> str:
    if isinstance(value, bool):
        return tr("yes" if value else "no")
    if (value is None and about.is_limit) or value == UNLIMITED:
        return choice_title(UNLIMITED)
    if value is None or about.choices:
        return choice_title(next((choice for choice in about.choices if choice == value), AUTOMATIC))
    return number(value, ",.15g") if isinstance(value, int | float) else str(value)
