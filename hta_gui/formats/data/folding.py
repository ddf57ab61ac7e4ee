"""One spelling for words that differ only in capitals and accents."""

import unicodedata


def folded(text: str) -> str:
    """Without capitals, accents and outer spaces."""
    if text.isascii():
        return text.strip().lower()
    parts = unicodedata.normalize("NFKD", text.strip().casefold())
    return "".join(part for part in parts if not unicodedata.combining(part))
