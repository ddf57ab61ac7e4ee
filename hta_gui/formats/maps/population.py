"""Which column holds the number of people, judged by its name and its values."""

import re
from collections.abc import Sequence
from enum import IntEnum
from functools import cache
from itertools import combinations
from statistics import median
from typing import NamedTuple

import numpy as np

from hta_gui.formats.data.columns import find_column
from hta_gui.formats.data.map_words import is_called, listed, mentions, parts_of, squeezed
from hta_gui.formats.data.table import Table
from hta_gui.formats.data.vocabulary import words
from hta_gui.formats.maps.counts import figures, holds_numbers, is_count, is_label, is_measure
from solvers.internal import Floats

_SAMPLE_ROWS = 500
_YEAR = re.compile(r"(19|20)\d\d")
_LATEST_SHORT_YEAR = 30  # `pop_60` is an age group, and `POP20` a census
_AND_OVER = re.compile(r"\d\s*(\+|p$)|[<>]", re.IGNORECASE)
_DIMENSION = re.compile(r"(^|;)[^:;]*:")  # Nomis writes `Age: All usual residents; measures: Value`
_MOST_PAIRED = 12
_SHAPEFILE_LETTERS = 10
_UNDATED = 2015  # a census office's code is taken as later than POP10, and earlier than POP20
_MOST_PEOPLE = 1e8  # in a typical unit; larger numbers are codes


class Evidence(IntEnum):
    """Why a column may be the population. The first is the surest."""

    NAME = 0  # `population`
    CENSUS = 1  # `POP2020`, `P0010001`
    PEOPLE = 2  # `residents`
    TOTAL = 3  # it is the total of groups of people
    HINT = 4  # `pop_adj`


class Candidate(NamedTuple):
    column: str
    evidence: Evidence
    year: int = 0
    is_sure: bool = True  # otherwise the user is told of the guess

    @property
    def is_weak(self) -> bool:
        return self.evidence >= Evidence.TOTAL


def population_candidates(table: Table, joined_file: str = "") -> list[Candidate]:
    """The likeliest first. A table that was joined for its figures needs less evidence."""
    step = 1 + len(table) // _SAMPLE_ROWS
    sample = Table({name: column[::step] for name, column in table.columns.items()})
    named = [found for name in table.columns if (found := _by_name(name))]
    named += [Candidate(name, Evidence.CENSUS, 2010, False) for name in _ibge_residents(sample, joined_file)]
    named = [found for found in named if holds_numbers(table.columns[found.column]) and _fits(sample, found)]
    if not any(found.is_sure for found in named):
        named += _totals(sample, {found.column for found in named}, bool(joined_file))
    sums = {found.column: float(_values(sample, found.column).sum()) for found in named}
    # A short year may be an age, and is one if the column holds far fewer than another.
    named = [found for found in named if found.is_sure or 1.5 * sums[found.column] >= max(sums.values())]
    official = listed("official_population")

    def order(found: Candidate) -> tuple[float, ...]:
        place = official.get(squeezed(found.column), -1)
        alike = (sums[other.column] for other in named if other.evidence == found.evidence)
        is_a_part = sums[found.column] < 0.9 * max(alike)
        return not sums[found.column], found.evidence, -found.year, place, is_a_part

    return sorted(named, key=order)


def likely_counts(table: Table) -> list[str]:
    """Columns to offer when none is known to be the population: counts, the largest first."""
    sample = table.only_rows(range(0, len(table), 1 + len(table) // _SAMPLE_ROWS))
    counts = [name for name, column in sample.columns.items() if is_count(name, column)]
    sizes = {name: float(np.median(_values(sample, name))) for name in counts}
    counts = [name for name in counts if sizes[name] < _MOST_PEOPLE]
    return sorted(counts, key=lambda name: (not _is_subgroup(name), -sizes[name]))


def _values(table: Table, name: str) -> Floats:
    return np.array(figures(table.columns[name]))


@cache
def _run_together(*keys: str) -> re.Pattern[str]:
    """Words of the lists with nothing between them. Short ones would be found everywhere."""
    return re.compile("(?:{})+".format("|".join(word for word in listed(*keys) if len(word) > 2)))


def _says_only(name: str, key: str) -> bool:
    """A word of the list, and nothing that narrows it."""
    neutral = listed("neutral")
    letters = "".join(
        part for part in parts_of(name) if part.isalpha() and (len(part) > 2 or part not in neutral)
    )
    if letters in listed(key):
        return True
    others = () if key == "total" else ("population", "people")
    is_plain = len(letters) < 60 and _run_together("total", "neutral", *others).fullmatch(letters)
    return bool(is_plain) and any(word in letters for word in listed(key) if len(word) > 2)


def _year_in(name: str) -> int | None:
    """0 if the name has no number, and None if its numbers are ages or anything else."""
    numbers = [part for part in parts_of(name) if part.isdecimal()]
    if _AND_OVER.search(name):
        return None
    if years := [int(number) for number in numbers if _YEAR.fullmatch(number)]:
        is_a_date = re.search(r"\d\d?([./-])\d\d?\1\d{4}|\d{4}([./-])\d\d\2\d\d", name)
        return max(years) if is_a_date or len(years) == len(numbers) else None
    if len(numbers) == 1 and len(numbers[0]) == 2 and int(numbers[0]) <= _LATEST_SHORT_YEAR:
        return 2000 + int(numbers[0])
    return None if numbers else 0


def _without_dimensions(name: str) -> str:
    return _DIMENSION.sub(" ", name) if "measures:" in name.lower() else name


def _completed(name: str) -> str:
    """A shapefile cuts `TOTAL_POPULATION` to ten letters."""
    last = (
        parts_of(name)[-1]
        if len(name) == _SHAPEFILE_LETTERS and name[-1].isalpha() and parts_of(name)
        else ""
    )
    known = listed("population", "people", "total", "neutral")
    if len(last) < 3 or last in known:
        return name
    return name + next((word[len(last) :] for word in known if word.startswith(last)), "")


def _by_name(name: str) -> Candidate | None:
    if squeezed(name) in listed("official_population"):
        return Candidate(name, Evidence.CENSUS, _UNDATED, not re.fullmatch(r"[a-z]\d{1,5}", squeezed(name)))
    said = re.sub(r"(?<=[a-z])_\d$", "", _completed(_without_dimensions(name)))  # a second column's mark
    year = _year_in(said)
    if year is None or is_measure(name):
        return None
    if year and is_called(said, "official_population"):
        return Candidate(name, Evidence.CENSUS, year)
    for key, evidence in (("population", Evidence.NAME), ("people", Evidence.PEOPLE)):
        if _says_only(said, key):
            may_be_an_age = (
                bool(year) and str(year) not in said and not re.search(r"(?i)[a-z][012]0$|^p\d\d_", said)
            )
            return Candidate(name, Evidence.CENSUS if year else evidence, year, not may_be_an_age)
    if _has_people(said) and not (mentions(said, "subgroup", "name") or is_label(name)):
        leads = parts_of(said)[0] in listed("population", "people")
        if leads or not mentions(said, "other_things"):
            return Candidate(name, Evidence.HINT, year, False)
    return None


def _has_people(name: str) -> bool:
    return any(part in listed("population", "people") for part in parts_of(name))


def _is_subgroup(name: str) -> bool:
    if is_measure(name) or mentions(name, "other_things") or is_label(name):
        return False
    is_of_ages = re.fullmatch(r"\D{0,4}\d\d?(\+|\D{1,4}\d\d?)", name)
    return mentions(name, "subgroup") or _has_people(name) or bool(is_of_ages)


def _fits(sample: Table, found: Candidate) -> bool:
    """Small fractions are shares or densities, unless the name leaves no doubt."""
    if found.is_sure:
        return True
    values = _values(sample, found.column)
    return bool(values.min() >= 0 and not ((values % 1).any() and values.max() <= 100))


def _totals(sample: Table, known: set[str], is_joined: bool) -> list[Candidate]:
    """Columns that hold all that some groups of people hold, or are all that a joined table offers."""
    counts = [name for name, column in sample.columns.items() if is_count(name, column)]
    counts = [name for name in counts if not mentions(name, "other_things")]
    called_total = [name for name in counts if _says_only(_without_dimensions(name), "total")]
    groups = [_values(sample, name) for name in counts if _is_subgroup(name) and name not in called_total]
    sums = [sum(groups), *map(sum, combinations(groups[:_MOST_PAIRED], 2))] if len(groups) > 1 else []
    is_about_people = is_joined and not any(mentions(name, "other_things") for name in sample.columns)

    def is_total(name: str) -> bool:
        if name in called_total:
            return (
                all((_values(sample, name) >= group).all() for group in groups) if groups else is_about_people
            )
        if _YEAR.fullmatch(name):
            return is_about_people
        if not sums or _is_subgroup(name):
            return False
        values = _values(sample, name)
        return bool(values.any()) and any((values == total).all() for total in sums)

    totals = [name for name in counts if name not in known and is_total(name)]
    return [Candidate(name, Evidence.TOTAL, _year_in(name) or 0, False) for name in totals]


def _ibge_residents(table: Table, file: str) -> list[str]:
    """In Brazil's census of 2010, V002 is the residents in one table and an income in another."""
    for entry in words("maps", "ibge_residents"):
        title, variable = entry.split()
        if title in squeezed(file):
            return list(filter(None, [find_column(table, variable)]))
    homes, residents, mean = (find_column(table, f"V00{number}") for number in (1, 2, 3))
    is_another = any(title in squeezed(file) for title in listed("ibge_tables")) or find_column(table, "V013")
    if residents is None or (is_another and not mean):
        return []
    if homes and mean:
        is_basic = _is_ratio(*(figures(table.columns[name]) for name in (mean, residents, homes)))
        if is_basic or is_another or any("." in cell for cell in table.columns[mean]):
            return [residents] if is_basic else []
    has_sectors = any(is_called(name, "official_id") and "setor" in squeezed(name) for name in table.columns)
    return [residents] if has_sectors and median(figures(table.columns[residents])) < 10_000 else []


def _is_ratio(means: Sequence[float], residents: Sequence[float], homes: Sequence[float]) -> bool:
    """The basic table's V003 is the residents for each home."""
    rows = [row for row in zip(means, residents, homes, strict=True) if all(row)]
    return (
        sum(abs(mean - people / count) < 0.06 and mean < 20 for mean, people, count in rows) > len(rows) / 2
    )
