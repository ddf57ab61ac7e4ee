"""Text for people. Every label, message and figure passes through here on its way to a screen or a report."""

import re
from dataclasses import dataclass, field
from typing import Any

from solvers import Message
from solvers.internal import Wording

ENGLISH = "en"

_DECIMAL_FRACTION = re.compile(r"-?\d+\.\d+")
_WITH_DECIMAL_COMMA = re.compile(r"-?(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?")
_NOT_THOUSANDS = re.compile(r"-?(0|\d+(?!,\d{3}$)),\d+")


@dataclass
class _Voice:
    language: str = ENGLISH
    wording: Wording = field(default_factory=Wording)


_voice = _Voice()


def speak(language: str, wording: Wording) -> None:
    _voice.language, _voice.wording = language, wording


def language() -> str:
    return _voice.language


def tr(template: str, /, **values: Any) -> str:
    """Words of ours in the user's language, with any values filled in."""
    return _voice.wording.fill(template, **values) if values else _voice.wording.translate(template)


def say(message: Message) -> str:
    return _voice.wording.fill(message.template, **message.values)


def number(value: float, format_spec: str = "") -> str:
    """With the marks of the user's language. The format is written the English way, as in `,.1f`."""
    return _voice.wording.format_field(value if format_spec else float(value), format_spec)


def with_local_mark(text: str) -> str:
    """A number that is kept as text, with a point, as it is shown for editing. Other text stays as it is."""
    return text.replace(".", _voice.wording.decimal) if _DECIMAL_FRACTION.fullmatch(text) else text


def with_point(typed: str) -> str:
    """The reverse. Either mark is taken where it can mean only one thing, as in 0,5 and 0.5."""
    text = typed.strip()
    if _voice.wording.decimal == ",":
        return text.replace(".", "").replace(",", ".") if _WITH_DECIMAL_COMMA.fullmatch(text) else typed
    return without_decimal_comma(typed)


def without_decimal_comma(typed: str) -> str:
    """The same in every language: 0,5 is a half, and 1,200 stays as it is, to be refused."""
    return typed.replace(",", ".") if _NOT_THOUSANDS.fullmatch(typed.strip()) else typed
