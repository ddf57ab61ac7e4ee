"""Finding positions for the rows that have only an address."""

import hashlib
import json
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from hta_gui.formats.data import cells
from hta_gui.formats.data.dataset import Dataset
from hta_gui.formats.data.folding import folded
from hta_gui.formats.data.progress import OnProgress, unheard
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import ranked
from hta_gui.geo.ground import kilometres_apart
from hta_gui.geo.servers.nominatim import Match, Nominatim
from hta_gui.geo.servers.server import OnWait
from hta_gui.project.model.content import Content
from hta_gui.project.model.edits import set_cells
from hta_gui.project.model.places import labels_of, places_of, tables_of_places
from hta_gui.project.system.folders import user_folder
from hta_gui.project.system.keeping import keep_json, recalled_json
from solvers import Message, Refusal
from solvers.internal import Phrase

_STREET_RANK, _HOUSE_RANK = 26, 28
_RIVAL_KM = 1.0
_STRAY_KM, _STRAY_FACTOR = 100.0, 10  # times the usual distance from the middle
_KEPT_SECONDS = 30 * 86_400
_OWN_WARNINGS = ("address-doubtful", "address-not-found")


class _Row(NamedTuple):
    table: str
    row: int
    id: str
    address: str


@dataclass(frozen=True)
class Located:
    """The answers by table, id and address, so that they still fit after the tables were edited."""

    matches: dict[tuple[str, str, str], list[Match]]  # the best first; empty for a miss
    failure: Message | None = None  # what ended the look-up early

    @property
    def found(self) -> int:
        return sum(map(bool, self.matches.values()))


def rows_to_locate(content: Content) -> list[tuple[str, int]]:
    """The table and row of each place that has an address and no position."""
    return [(row.table, row.row) for row in _unplaced(content.dataset)]


def locate(content: Content, server_url: str, on_progress: OnProgress = unheard) -> Located:
    """A failure is refused if it comes before any answer. After one, it is the result's `failure`."""
    server, rows = Nominatim(server_url), list(_unplaced(content.dataset))
    matches: dict[tuple[str, str, str], list[Match]] = {}
    for done, row in enumerate(rows):
        message = Message(
            "locating", "Looking up address {number} of {count}", number=done + 1, count=len(rows)
        )
        on_wait = partial(on_progress, message, done / len(rows))
        on_wait()
        try:
            matches[row.table, row.id, row.address] = _search(server, row.address, on_wait)
        except Refusal as refusal:
            if not matches:
                raise
            return Located(matches, refusal.message)
    return Located(matches)


def with_located(content: Content, located: Located) -> Content:
    """A row that was placed by hand or given another address meanwhile is left as it is."""
    answers = {
        row: located.matches[key]
        for row in _unplaced(content.dataset)
        if (key := (row.table, row.id, row.address)) in located.matches
    }
    if not answers:
        return content
    warnings = content.dataset.warnings
    for table in {row.table for row in answers}:
        found = [(row.row, matches[0]) for row, matches in answers.items() if matches and row.table == table]
        texts = [
            (row, axis, cells.number_text(getattr(best, axis)))
            for row, best in found
            for axis in ("lat", "lon")
        ]
        content = set_cells(content, table, texts)
    answered = {row.id for row in answers}
    earlier = [
        warning
        for warning in warnings
        if warning.kind != "only-addresses"
        and not (warning.kind in _OWN_WARNINGS and warning.values.get("stop") in answered)
    ]
    return content.with_dataset(warnings=(*earlier, *_warnings(content.dataset, answers)))


def _unplaced(dataset: Dataset) -> Iterator[_Row]:
    for fields in tables_of_places(dataset) if dataset.metric == "globe" else ():
        parts = [fields.texts(column) for column in ("address", *_part_columns(fields.table))]
        positions = zip(fields.ids(), fields.texts("lat"), fields.texts("lon"), strict=True)
        for row, (name, lat, lon) in enumerate(positions):
            if parts[0][row] and not (lat and lon):
                address = ", ".join(filter(None, (part[row] for part in parts)))
                yield _Row(fields.name, row, name, " ".join(address.split()))


def _part_columns(table: Table) -> list[str]:
    named = {folded(column).replace("_", " "): column for column in table.columns}
    return [named[word] for words in ranked("address_parts").values() for word in words if word in named]


def _search(server: Nominatim, address: str, on_wait: OnWait) -> list[Match]:
    key = hashlib.sha256(json.dumps([server.identity, address.casefold()]).encode()).hexdigest()[:32]
    stored = user_folder() / "addresses" / f"{key}.json"
    with suppress(OSError, ValueError, TypeError):  # not kept, or damaged
        if time.time() - stored.stat().st_mtime < _KEPT_SECONDS:
            kept = recalled_json(stored)
            return [Match(float(lon), float(lat), str(name), int(rank)) for lon, lat, name, rank in kept]
    matches = server.search(address, on_wait)
    keep_json(stored, matches)
    return matches


def _warnings(dataset: Dataset, answers: dict[_Row, list[Match]]) -> Iterator[Message]:
    labels, strays = labels_of(dataset), _strays(dataset)
    for row, matches in answers.items():
        about = {"stop": row.id, "place": labels[row.id], "address": row.address}
        if not matches:
            template = "{place}: “{address}” was not found. Correct the address, or place it on the map."
            yield Message("address-not-found", template, **about)
        elif doubt := _doubt(matches, row.id in strays):
            yield Message("address-doubtful", doubt, match=matches[0].name, **about)


def _doubt(matches: list[Match], is_stray: bool) -> Phrase | None:
    """A message's template."""
    best, *others = matches
    rivals = np.array([match[:2] for match in others if match.rank >= best.rank]).reshape(-1, 2)
    if best.rank < _STREET_RANK:
        return Phrase("{place}: only the area of “{address}” was found, {match}. Check its position.")
    if is_stray:
        return Phrase(
            "{place}: “{address}” was found far from the other places, at {match}. Check its position."
        )
    if (kilometres_apart(rivals, np.broadcast_to(best[:2], rivals.shape)) > _RIVAL_KM).any():
        return Phrase("{place}: “{address}” fits several places, and {match} was taken. Check its position.")
    if best.rank < _HOUSE_RANK:
        return Phrase("{place}: only the street of “{address}” was found, {match}. Check its position.")
    return None


def _strays(dataset: Dataset) -> set[str]:
    ids, points, _ = places_of(dataset)
    if len(ids) < 3:
        return set()
    away = kilometres_apart(points, np.broadcast_to(np.median(points, axis=0), points.shape))
    return {
        ids[row] for row in np.flatnonzero(away > max(_STRAY_KM, _STRAY_FACTOR * np.median(away))).tolist()
    }
