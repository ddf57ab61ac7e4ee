"""What came of adding a file to a document."""

from dataclasses import dataclass
from typing import NamedTuple

from hta_gui.project.model.content import Content
from solvers import Message
from solvers.internal import Phrase

TOPIC = "addition"  # of the notes that an addition leaves with the data


class Change(NamedTuple):
    """One line of the list of what changed."""

    table: str
    id: str
    what: Phrase
    column: str = ""
    before: str = ""
    after: str = ""


@dataclass(frozen=True)
class Addition:
    content: Content
    news: tuple[Message, ...]  # in a sentence or two
    changes: tuple[Change, ...] = ()
    other_population: str = ""  # a column that came with the file, and that may be the one to balance now
    spared: tuple[str, ...] = ()  # the ids of the stops or points that a short list lacks, and that stay
    asks_for_solving: bool = False  # it changes the rules, so that the plan is drawn anew rather than mended
