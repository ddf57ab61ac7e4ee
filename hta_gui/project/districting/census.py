"""Joins a table, such as a revised census, to the map of a document."""

import dataclasses
from itertools import chain, count

from hta_gui.formats.data.codes import names_a_code
from hta_gui.formats.data.columns import find_column, require_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.options import DistrictingOptions, ReadOptions
from hta_gui.formats.data.progress import OnProgress, unheard
from hta_gui.formats.data.table import Table
from hta_gui.formats.districting.problem import unit_id_column
from hta_gui.formats.maps.assembly import note_missing_people
from hta_gui.formats.maps.counts import holds_numbers
from hta_gui.formats.maps.joining import joined_columns
from hta_gui.formats.maps.population import Candidate
from hta_gui.project.model.addition import TOPIC, Addition, Change
from hta_gui.project.model.content import Content
from hta_gui.project.model.solving_again import as_the_next_start
from solvers import Message, Refusal
from solvers.internal import Phrase


def joined(content: Content, options: ReadOptions, on_progress: OnProgress = unheard) -> Addition:
    """With the table that `options.join` names. A column that it changes is kept, under another name."""
    assert options.join is not None
    asked, id_column = content.dataset.options, unit_id_column(content.dataset)
    assert isinstance(asked, DistrictingOptions)
    given = options.columns.get("population")
    of_people = {"population": given or asked.population}
    context = ReadContext(options.join, dataclasses.replace(options, columns=of_people), on_progress)
    columns, candidates = _matching_columns(context, content)
    table, added, kept = _with_columns(content.table, columns)
    likeliest = candidates[0].column if candidates else ""
    population = given or asked.population or likeliest
    other = "" if given or find_column(columns, population) else find_column(table, likeliest) or ""
    if column := find_column(table, population) or "":
        note_missing_people(context, table, id_column, column)
    news = _news(context.file, added, kept)
    if other:
        template = "The plan still balances {column}. To balance {other}, choose it with --population."
        news.append(Message("other-population", template, column=population, other=other))
    if not (added or kept):
        return Addition(content.with_options({"population": population}), tuple(news), other_population=other)
    earlier = tuple(note for note in content.dataset.warnings if note.kind != "missing-population")
    revised = content.with_table("units", table).with_dataset(warnings=earlier)
    revised = revised.with_options({"population": population}).with_notes(TOPIC, [*news, *context.warnings])
    changes = _changes(content, table, column) if column in kept else ()
    return Addition(as_the_next_start(revised), tuple(news), changes, other)


def _matching_columns(context: ReadContext, content: Content) -> tuple[Table, list[Candidate]]:
    units, id_column = content.table, unit_id_column(content.dataset)
    if not context.options.join_on:  # the figures of an earlier table would match those that are unchanged
        figures = [
            name for name, cells in units.columns.items() if holds_numbers(cells) and name != id_column
        ]
        units = units.without(*(name for name in figures if not names_a_code(name)))
    try:
        columns, candidates = joined_columns(context, units, id_column)
    except Refusal as refusal:
        if refusal.message.kind != "no-join-key" or context.options.join_on:
            raise
        template = (
            "No column of {file} has the map's codes, such as {codes}, so nothing was changed. "
            "Choose a table of the same units."
        )
        raise context.refusal("no-join-key", template, codes=content.ids[:2]) from refusal
    for name in set(context.options.where) - context.filtered:
        require_column(columns, name)
    return columns.without(find_column(columns, id_column) or ""), candidates


def _with_columns(units: Table, columns: Table) -> tuple[Table, list[str], dict[str, str]]:
    """Also the columns that are new, and where the earlier values of the changed ones are."""
    has_row = [any(cells) for cells in zip(*columns.columns.values(), strict=True)]
    added, kept = [], {}
    table = dict(units.columns)
    for name, cells in columns.columns.items():
        if (own := find_column(units, name)) is None:
            table[name] = cells
            added.append(name)
            continue
        pairs = zip(cells, units.columns[own], has_row, strict=True)
        table[own] = tuple(new if is_given else old for new, old, is_given in pairs)
        if table[own] != units.columns[own]:
            names = (f"{own}_before{mark}" for mark in chain([""], count(2)))
            kept[own] = next(free for free in names if free not in table and free not in columns.columns)
            table[kept[own]] = units.columns[own]
    return Table(table), added, kept


def _news(file: str, added: list[str], kept: dict[str, str]) -> list[Message]:
    news = []
    if kept:
        template = "{file} changed {columns}. The earlier values are now {earlier}."
        news.append(
            Message("revised-columns", template, file=file, columns=[*kept], earlier=[*kept.values()])
        )
    if added:
        template = "{file} added {count} {count:column|columns}."
        news.append(Message("added-columns", template, file=file, count=len(added)))
    return news or [Message("no-change", "{file} changes nothing.", file=file)]


def _changes(before: Content, table: Table, column: str) -> tuple[Change, ...]:
    """Of the population alone, since a census has hundreds of columns."""
    rows = zip(before.ids, before.table.columns[column], table.columns[column], strict=True)
    return tuple(
        Change("units", name, Phrase("changed"), column, old, new) for name, old, new in rows if old != new
    )
