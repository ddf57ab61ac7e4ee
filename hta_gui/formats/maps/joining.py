"""Adds the columns of a census table to a map, by a key that both have."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache

from hta_gui.formats.data.codes import Key, is_counting, keys_of
from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.context import ReadContext
from hta_gui.formats.data.filters import filtered
from hta_gui.formats.data.matching import bare_code, loose_key
from hta_gui.formats.data.table import Table
from hta_gui.formats.maps.census_files import Published, published_tables
from hta_gui.formats.maps.census_layout import with_a_row_for_each_area
from hta_gui.formats.maps.counts import holds_numbers, is_count, is_of_people, standard_figures, total_of
from hta_gui.formats.maps.join_keys import Keys, Match, keys_of_map, match_of
from hta_gui.formats.maps.partners import Partners
from hta_gui.formats.maps.population import Candidate, population_candidates
from hta_gui.formats.values.numbers import Spelling
from solvers import Refusal

_SHORTEST_WHOLE_CODE = 5


def joined_columns(context: ReadContext, units: Table, id_column: str) -> tuple[Table, list[Candidate]]:
    """The table's columns in the order of the units, and those that may be the population.

    They are empty where a unit has no row.
    """
    assert context.options.join is not None
    own_keys = keys_of_map(context, units, id_column)
    published, match = _first_match(context.for_file(context.options.join), own_keys)
    try:
        return _columns(published, match, units, units.columns[id_column])
    finally:
        context.warnings.extend(published.context.warnings)


def _first_match(context: ReadContext, own_keys: Keys) -> tuple[Published, Match]:
    @cache
    def known() -> set[str]:
        first = next(iter(own_keys.values()))
        return set() if is_counting(first) else {loose_key(bare_code(key)) for key in first} - {""}

    refusals: list[tuple[int, Refusal]] = []
    for found in published_tables(context, lambda cell: loose_key(bare_code(cell)) in known()):
        if isinstance(found, Refusal):
            refusals.append((0, found))
            continue
        try:
            table = filtered(found.context, found.table)
            match = match_of(found.context, own_keys, table)
        except Refusal as refusal:
            refusals.append((len(found.table), refusal))
            continue
        if found.sheet:
            template = "Of the sheets of {file}, {name} was joined. To join another, save it as a file."
            found.context.warn("first-sheet", template, name=found.sheet)
        return found._replace(table=table), match
    # The longest table is the one that was meant.
    raise max(refusals, key=lambda refused: refused[0])[1]


def _columns(
    published: Published, match: Match, units: Table, ids: Sequence[str]
) -> tuple[Table, list[Candidate]]:
    context = published.context
    _require_one_unit_for_each_row(context, match, ids)
    _note_lone_keys(context, match, ids)
    used = sorted({row for rows in match.partners for row in rows})
    table = _in_standard_spelling(published, match.theirs, used)
    keys = tuple(match.their_keys[row] for row in used)
    place = {row: at for at, row in enumerate(used)}
    partners = [[place[row] for row in rows] for rows in match.partners]
    if repeated := _repeated(keys, partners):
        table, partners = _without_repeats(context, table, keys, partners, repeated)
    found = [one for one in population_candidates(table, context.file) if one.column != match.theirs]
    is_finer = any(len(rows) > 1 for rows in partners)
    if is_finer or find_column(units, match.theirs):
        table = table.without(match.theirs)
    if is_finer:
        table = _summed(context, table, partners, [candidate.column for candidate in found])
    else:
        table = Table(
            {n: tuple(c[rows[0]] if rows else "" for rows in partners) for n, c in table.columns.items()}
        )
    return table, [candidate for candidate in found if candidate.column in table.columns]


def _in_standard_spelling(published: Published, key: str, rows: list[int]) -> Table:
    context, whole = published.context, published.table
    spelling = Spelling(context, whole, published.separator)
    chosen = find_column(whole, context.options.columns.get("population", ""))
    columns = {}
    for name, cells in whole.only_rows(rows).columns.items():
        if name != key and holds_numbers(cells):
            cells = standard_figures(context, spelling, name, cells, name == chosen or is_of_people(name))
        columns[name] = tuple(map(str, cells))
    return Table(columns)


def _require_one_unit_for_each_row(context: ReadContext, match: Match, ids: Sequence[str]) -> None:
    units = defaultdict(set)
    for name, rows in zip(ids, match.partners, strict=True):
        if rows:
            units[rows[0]].add(name)
    if shared := [match.their_keys[row] for row, names in units.items() if len(names) > 1]:
        template = (
            "Several units have the same key ({ids}), so their people would count twice. "
            "Join on another column."
        )
        raise context.refusal("repeated-id", template, ids=shared)


def _note_lone_keys(context: ReadContext, match: Match, ids: Sequence[str]) -> None:
    """Keys that have no partner, or only one that is spelt in another way."""
    theirs = match.their_keys
    pairs = [
        (key, bare_code(theirs[rows[0]]))
        for key, rows in zip(match.own_keys, match.partners, strict=True)
        if rows
    ]
    if respelt := [f"{a} = {b}" for a, b in pairs if bare_code(a) != b and loose_key(a) == loose_key(b)]:
        template = "{count} {count:id was|ids were} matched despite leading zeros or other spelling: {pairs}."
        context.warn("loose-join", template, count=len(respelt), pairs=respelt)
    if alone := [name for name, rows in zip(ids, match.partners, strict=True) if not rows]:
        template = (
            "{count} {count:unit has|units have} no row in {file}, and {count:stays|stay} on the map: {ids}."
        )
        context.warn("unmatched-units", template, count=len(alone), ids=alone)
    used = {row for rows in match.partners for row in rows}
    if spare := [key for row, key in enumerate(theirs) if row not in used]:
        template = "{count} {count:row|rows} of {file} matched no unit, and {count:was|were} left out: {ids}."
        context.warn("unmatched-rows", template, count=len(spare), ids=spare)


def _repeated(keys: Sequence[str], partners: Partners) -> list[str]:
    counts = (Counter(loose_key(keys[row]) for row in rows) for rows in partners if len(rows) > 1)
    twice = {key for count in counts for key, times in count.items() if times > 1}
    return list(dict.fromkeys(key for key in keys if loose_key(key) in twice)) if twice else []


def _without_repeats(
    context: ReadContext, table: Table, keys: tuple[str, ...], partners: Partners, repeated: list[str]
) -> tuple[Table, Partners]:
    """Rows with one key may be copies, categories of one area, or smaller areas. Anything else is refused."""
    rows = list(zip(*table.columns.values(), strict=True))
    if len(set(rows)) == len(set(keys)):
        template = "{file} repeats the rows of {ids}. Each counts once."
        context.warn("repeated-rows", template, ids=repeated)
        return table, [list({rows[at]: at for at in own}.values()) for own in partners]
    if turned := with_a_row_for_each_area(table, keys):
        place = {row: at for at, row in enumerate(turned[1])}
        template = "{file} has a row for each area and category. These became columns: {columns}."
        context.warn("turned-table", template, columns=list(turned[0].columns))
        return turned[0], [[place[row] for row in own if row in place] for own in partners]
    if codes := _finer_codes(table, keys):
        # A row that has the unit's own code is the total of the others.
        return table, [[row for row in own if codes[row] == keys[row]] or own for own in partners]
    template = "{file} has several rows for {ids}. Keep one for each, or choose some with --where."
    raise context.refusal("repeated-id", template, ids=repeated)


def _finer_codes(table: Table, keys: Sequence[str]) -> Sequence[str]:
    """Each row's own code, if its key is that of a larger area. Names and short codes recur by chance."""
    if all(len(key) >= _SHORTEST_WHOLE_CODE and any(map(str.isdecimal, key)) for key in keys):
        for name, kind in keys_of(table).items():
            codes = table.columns[name]
            if kind <= Key.UNNAMED and len(set(codes)) == len(codes) and not is_count(name, codes):
                return codes
    return ()


def _summed(context: ReadContext, table: Table, partners: Partners, people: list[str]) -> Table:
    """Counts are added up. Any other column is kept only if the rows of each unit agree on it."""
    chosen = find_column(table, context.options.columns.get("population", ""))
    columns = {}
    for name, cells in table.columns.items():
        parts = [[cells[row] for row in rows] for rows in partners]
        if name in (chosen, *people) or is_count(name, cells):
            columns[name] = tuple(map(total_of, parts))
        elif all(len(set(part)) < 2 for part in parts):
            columns[name] = tuple(part[0] if part else "" for part in parts)
    template = "{file} is finer than the map, so {count} of its rows were added up into the units."
    context.warn("summed-rows", template, count=sum(map(len, partners)))
    if dropped := [name for name in table.columns if name not in columns]:
        template = "These columns of {file} cannot be added up, and were left out: {columns}."
        context.warn("unsummed-columns", template, columns=dropped)
    return Table(columns)
