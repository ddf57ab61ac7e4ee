"""Where the manual's pages are, and what they hold. A page is named by its path under `docs`."""

import posixpath
import re
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtGui import QTextBlock, QTextDocument

from hta_gui.project.system.folders import resources
from hta_gui.words import language

CONTENTS = "README.md"
_MARKDOWN = QTextDocument.MarkdownFeature.MarkdownDialectGitHub | QTextDocument.MarkdownFeature.MarkdownNoHTML


def path_of(name: str) -> Path:
    return resources().parent / "docs" / name


def translated(page: str) -> str:
    """The page in the user's language, or else as it is."""
    name = f"{language().replace('_', '-')}/{page}"
    return name if path_of(name).is_file() else page


def linked_from(page: str, target: str) -> str:
    """The name of what a link on the page leads to."""
    return posixpath.normpath(posixpath.join(posixpath.dirname(page), target)) if target else page


def contents() -> dict[str, dict[str, str]]:
    """The titles of the pages under each heading, as the tables of the contents page list them."""
    page = translated(CONTENTS)
    parts = re.split(r"^## (.+)$", path_of(page).read_text(encoding="utf-8"), flags=re.MULTILINE)
    return {
        heading: {
            linked_from(page, target): title
            for title, target in re.findall(r"^\| \[(.+?)\]\((.+?)\)", body, re.MULTILINE)
        }
        for heading, body in zip(parts[1::2], parts[2::2], strict=True)
    }


def read(page: str, document: QTextDocument) -> None:
    document.setMarkdown(path_of(page).read_text(encoding="utf-8"), _MARKDOWN)


def blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def headings(document: QTextDocument) -> dict[str, QTextBlock]:
    """By anchor, spelt as GitHub does, so that one link works there and here."""
    found: dict[str, QTextBlock] = {}
    for block in blocks(document):
        if block.blockFormat().headingLevel():
            anchor = first = re.sub(r"[^\w\- ]", "", block.text().lower()).replace(" ", "-")
            repeats = 0
            while anchor in found:
                repeats += 1
                anchor = f"{first}-{repeats}"
            found[anchor] = block
    return found
