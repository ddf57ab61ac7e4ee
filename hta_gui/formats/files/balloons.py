"""The HTML that describes a placemark. ArcGIS, GeoServer and Google My Maps write its attributes there."""

import html
import re

from hta_gui.formats.files.text import plain

_ROW = re.compile(r"<tr\b", re.IGNORECASE)
_CELL = re.compile(r"<t[dh]\b[^<>]*>", re.IGNORECASE)
_BREAK = re.compile(r"<(?:br|p|li|div)\b[^<>]*>|\n", re.IGNORECASE)
_HEADING = re.compile(r"<h\d>[^<>]*</h\d>", re.IGNORECASE)  # GeoServer's, above its list
_TAG = re.compile(r"<[a-zA-Z/!?][^<>]*>")
_PAIR = re.compile(r"([^\W\d][^:=]{0,60}?)\s*[:=](?:\s+(.*))?")


def attributes_in(description: str) -> dict[str, str]:
    """The rows of a table of two columns, or lines that all read `name: value`. Empty for anything else."""
    rows = (_CELL.split(row)[1:] for row in _ROW.split(description)[1:])
    pairs = [(words_in(row[0]).rstrip(":"), words_in(row[1])) for row in rows if len(row) == 2]
    if not pairs:
        body = _HEADING.sub("", description)
        lines = [_PAIR.fullmatch(line) for line in map(words_in, _BREAK.split(body)) if line]
        pairs = [(line[1], line[2] or "") for line in lines if line] if len(lines) > 1 and all(lines) else []
    return {name: "" if value == "<Null>" else value for name, value in pairs if name}


def words_in(markup: str) -> str:
    return plain(" ".join(html.unescape(_TAG.sub("", _BREAK.sub(" ", markup))).split()))
