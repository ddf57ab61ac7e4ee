"""XML, as KML and GPX use it."""

import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.files.text import plain
from hta_gui.geo.chunks import chunks

_ROOT = re.compile(r"\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?(\w+)")
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
_LETTERS_AT_ONCE = 1_000_000


def root_name(text: str) -> str:
    """Empty for text that is not XML."""
    root = _ROOT.match(_COMMENT.sub("", text[:20_000]))
    return root[1] if root else ""


def parsed_xml(context: ReadContext, text: str) -> Element:
    """Tags lose their prefixes, which ArcGIS and others use without declaring them. Nothing is fetched."""

    def refuse_entity(*_: object) -> None:
        raise context.damaged()  # neither format has entities, and they could fill the memory

    tree, parser = TreeBuilder(), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = lambda tag, attributes: tree.start(tag.rpartition(":")[2], attributes)
    parser.EndElementHandler = lambda tag: tree.end(tag.rpartition(":")[2])
    parser.CharacterDataHandler = tree.data
    parser.EntityDeclHandler = refuse_entity
    text = text.strip()
    try:
        for part in chunks(len(text), _LETTERS_AT_ONCE, context.reading(0.0, 0.2)):
            parser.Parse(text[part], part.stop == len(text))
    except (expat.ExpatError, ValueError):
        template = "{file} is cut off or is not valid XML, at line {line}. Save or download it again."
        raise context.refusal("damaged", template, line=parser.CurrentLineNumber) from None
    return tree.close()


def text_of(element: Element, path: str) -> str:
    return plain(element.findtext(path) or "")
