"""A message inside a project file, kept so that it can be worded in the language of whoever opens it."""

import math
import re
from contextlib import suppress
from typing import Any

import numpy as np

from solvers import Message
from solvers.internal import Phrase

# A file's template may name values and format them, but not reach into them or pad them without end.
_HARMLESS = re.compile(r"(?:[^{}]|\{\w+(?::(?:[^{}\d]|\d(?!\d\d))*)?\})*")


def put_message(message: Message) -> dict[str, Any]:
    values = {name: _put_value(value) for name, value in message.values.items()}
    return {"kind": message.kind, "text": str(message), "template": message.template, "values": values}


def get_message(stored: dict[str, Any] | str) -> Message:
    """Early files have only the English text, which also stands in for a template that cannot be filled."""
    if isinstance(stored, str):
        return Message("note", "{text}", text=stored)
    kind, text = str(stored["kind"]), str(stored["text"])
    values = {name: _get_value(value) for name, value in stored.get("values", {}).items()}
    if "stop" in stored:
        values["stop"] = str(stored["stop"])
    if "template" in stored and _HARMLESS.fullmatch(stored["template"]):
        message = Message(kind, stored["template"], **values)
        with suppress(LookupError, ValueError, TypeError):
            if str(message) == text:
                return message
    return Message(kind, "{text}", **values | {"text": text})


def _put_value(value: Any) -> Any:
    match value.item() if isinstance(value, np.generic) else value:
        case Message():
            return {"message": put_message(value)}
        case Phrase():
            return {"phrase": value}
        case list() | tuple():
            return list(map(_put_value, value))
        case float() if not math.isfinite(value):
            return {"number": str(value)}
        case int() | float() | None as number:
            return number
    return str(value)


def _get_value(stored: Any) -> Any:
    match stored:
        case {"message": message}:
            return get_message(message)
        case {"phrase": words}:
            return Phrase(words)
        case {"number": text}:
            return float(text)
        case list():
            return list(map(_get_value, stored))
    return stored
