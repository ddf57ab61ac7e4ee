"""One spelling for words that differ only in capitals and accents."""

import re
import unicodedata


def folded(text: str) -> str:
    """Without capitals, accents and outer spaces."""
    if text.isascii():
        return text.strip().lower()
    parts = unicodedata.normalize("NFKD", text.strip().casefold())
    return "".join(part for part in parts if not unicodedata.combining(part))


def words_of(name: str) -> list[str]:
    """The folded words of a column's name, however they are parted: `Open_From`, `openFrom`, `open from`."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name)
    joined = re.sub(r"km\W?h\b", "kmh", folded(spaced)).replace("hh:mm", "hhmm")
    return re.findall(r"[a-z0-9]+", joined)
