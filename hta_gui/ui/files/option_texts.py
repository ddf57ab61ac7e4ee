"""The options for reading a file as the text of the import dialog's fields, and back."""

import math
import re
from typing import Any

from hta_gui.formats.data import cells
from hta_gui.words import with_local_mark, with_point
from solvers.internal import AUTOMATIC


def option_text(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{name}={wanted}" for name, wanted in value.items())
    if isinstance(value, tuple):
        return "=".join(value) if isinstance(value[0], str) else "; ".join(map(option_text, value))
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, float):
        return with_local_mark(cells.number_text(value))
    return "" if value is None else str(value)


def option_from(name: str, text: str) -> Any:
    """Raises ValueError."""
    if name == "where":
        return dict(_pair(part) for part in text.split(";") if part.strip())
    if name == "hidden_rows":
        return text == "on"
    if not text or (text == AUTOMATIC and name in ("decimal", "times")):
        return None
    if name == "depot":
        return _position(text)
    if name == "join_on":
        return _pair(text)
    if name == "capacity":
        return cells.amount(with_point(text))
    return int(text) if name in ("instance", "fleet") else text


def _position(text: str) -> tuple[float, float]:
    """With decimal points, as maps on the web give it, or with decimal commas: `-15,8; -47,9`."""
    parts = re.split(r"\s*;\s*|\s*,\s+|\s+,?\s*", text)
    first, second = (float(part.replace(",", ".")) for part in (parts if len(parts) > 1 else text.split(",")))
    if not math.isfinite(first + second):
        raise ValueError(text)
    return first, second


def _pair(text: str) -> tuple[str, str]:
    name, value = text.split("=", 1)
    return name.strip(), value.strip()
