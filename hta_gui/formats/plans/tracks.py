"""Reads the visits of a GPX or KML file that `--out` wrote."""

import re
from xml.etree import ElementTree

from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.table import Table
from hta_gui.formats.files.documents import table_of_records
from hta_gui.formats.writers import GPX_FIELDS

_START = re.compile(r"\s*<(\?xml|gpx|kml)\b")


def visits_in_xml(context: ReadContext, text: str) -> Table | None:
    """None for text that is not XML."""
    if not _START.match(text):
        return None
    if "<!DOCTYPE" in text:  # neither format has one, and its entities could fill the memory
        raise context.damaged()
    try:
        root = ElementTree.fromstring(text.strip())
    except (ElementTree.ParseError, ValueError):
        raise context.damaged() from None
    rows = [
        {field.tag.partition("}")[2]: field.text for field in point.iterfind(f"*/{{{GPX_FIELDS}}}*")}
        for point in root.iterfind("{*}rte/{*}rtept")
    ]
    rows += [
        {data.get("name", ""): data.findtext("{*}value") for data in mark.iterfind("{*}ExtendedData/{*}Data")}
        for mark in root.iterfind(".//{*}Placemark")
    ]
    if not rows and root.get("creator") == "HTA Planner":  # a plan without routes
        return Table({"vehicle": (), "id": ()})
    return table_of_records(context, rows)
