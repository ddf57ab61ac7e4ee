"""Text that XML can hold."""

import re

_BREAKS = re.compile("[\x0b\x0c]")  # Word's line break and page break
_NOT_IN_XML = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def fit_for_xml(text: str) -> str:
    """XML has no way to write most control characters, not even as an escape."""
    return _NOT_IN_XML.sub("\ufffd", _BREAKS.sub(" ", text))
