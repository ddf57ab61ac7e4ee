"""Both coordinates in one cell: two numbers, degrees and minutes, a link to a map, or a WKT point."""

import re
from urllib.parse import unquote_plus

from hta_gui.formats.data import cells

Pair = tuple[str, str]

_DECIMAL = r"[+-]?\d{1,3}\.\d+"
_TWO_NUMBERS = re.compile(r"([+-]?\d+[.,]\d+)\s*[,;\s/|]\s*([+-]?\d+[.,]\d+)")
_WITH_A_WHOLE_ONE = re.compile(
    r"(?=.*\.\d{3})([+-]?\d{1,3}(?:\.\d+)?)(?:, |; ?|,(?=-))([+-]?\d{1,3}(?:\.\d+)?)"
)
_WKT_POINT = re.compile(r"(?:SRID=4326;)?POINT ?Z? ?\( ?(\S+) (\S+?)(?: \S+)? ?\)", re.IGNORECASE)
_NAMED = [
    re.compile(rf"\bm?{name}\W{{1,4}}?({_DECIMAL})", re.IGNORECASE)
    for name in ("lat(?:itude)?", "l(?:on|ng)[a-z]*")
]
# The pin itself comes first, and the middle of the view last.
_IN_LINKS = [
    re.compile(pattern)
    for pattern in (
        rf"!3d({_DECIMAL})!4d({_DECIMAL})",
        r"(?:[?&](?:q|query|destination|daddr|coordinate|to)=(?:loc:|ll\.)?|/(?:place|search)/)"
        rf" ?({_DECIMAL}), *({_DECIMAL})",
        rf"(?:@|[?&](?:ll|cp|center)=|^geo:|#map=\d+/)({_DECIMAL})(?:, *|[~/])({_DECIMAL})",
    )
]
_DIVIDER = re.compile(r"\s*[;/]\s*|,\s+|,|\s+|(?<=[NS])(?=\d)")
_NORTH_OR_SOUTH, _EAST_OR_WEST = re.compile("[NS]"), re.compile("[EWLO]")


def lat_and_lon(cell: str, lon_first: bool = False) -> Pair | None:
    """None unless the cell holds both. `lon_first` is for two numbers with nothing to tell them apart."""
    text = cell.strip("()[] ").replace("−", "-")
    if match := _TWO_NUMBERS.fullmatch(text) or _WITH_A_WHOLE_ONE.fullmatch(text):
        return (match[2], match[1]) if lon_first else (match[1], match[2])
    if match := _WKT_POINT.fullmatch(cell):
        return match[2], match[1]
    lat, lon = (pattern.search(cell) for pattern in _NAMED)
    if lat and lon:
        return lat[1], lon[1]
    if is_link(cell):
        link = unquote_plus(cell)
        found = next(filter(None, (pattern.search(link) for pattern in _IN_LINKS)), None)
        return (found[1], found[2]) if found else None
    return _two_angles(text.upper()) if len(text) < 60 else None


def is_link(cell: str) -> bool:
    return re.match(r"https?://|geo:|www\.|maps\.", cell) is not None


def _two_angles(text: str) -> Pair | None:
    """Of all the places to cut `22°54'20" S 47°03'38" W`, the one that leaves an angle on either side."""
    if not re.search("[°º˚.]", text) and not (_NORTH_OR_SOUTH.search(text) and _EAST_OR_WEST.search(text)):
        return None
    for divider in _DIVIDER.finditer(text):
        halves = text[: divider.start()], text[divider.end() :]
        if not all(cells.parses(cells.coordinate, half) for half in halves):
            continue
        lat, lon = halves[::-1] if _EAST_OR_WEST.search(halves[0]) else halves
        is_lettered = _NORTH_OR_SOUTH.search(lat) and _EAST_OR_WEST.search(lon)
        if is_lettered or (not re.search("[A-Z]", text) and all(re.search("[°º˚]", half) for half in halves)):
            return lat, lon
    return None
