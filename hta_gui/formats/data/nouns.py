"""The words for a kind of problem and for a table, where a message names one."""

from solvers.internal import Phrase

_WORDS = (
    Phrase("routing"),
    Phrase("clustering"),
    Phrase("districting"),
    Phrase("stops"),
    Phrase("vehicles"),
    Phrase("depots"),
    Phrase("points"),
    Phrase("units"),
    Phrase("districts"),
)


def noun(name: str) -> str:
    """Equal to the name, but translated in a message. A name that is not ours stays plain text."""
    return next((word for word in _WORDS if word == name), name)
