"""The districting methods, in the order in which they are offered."""

from solvers._method import Method
from solvers.districting import _thesis as thesis
from solvers.districting._auto import search as auto
from solvers.districting._auto.settings import AutoSettings
from solvers.districting._hta import search as hta
from solvers.districting._problem import Rule
from solvers.districting._search.samples import samples, samples_with_rules

AUTO = Method(
    name="auto",
    title="Automatic",
    summary="Redraws a few neighbouring districts at a time, from coarse to fine. It keeps every rule.",
    search=auto.search,
    settings=AutoSettings,
    keeps=frozenset(Rule),
    samples=samples_with_rules,
    default_seconds=10.0,
)
HTA = Method(
    name="hta",
    title="Adaptive tabu search",
    summary="Moves and swaps units across borders, keeping districts in one piece. HTA steers the search.",
    search=hta.search,
    settings=hta.HtaSettings,
    keeps=frozenset({Rule.START, Rule.LOCKS, Rule.NO_CENTRES, Rule.DISTRICT_TABLE, Rule.SIZE_LIMITS}),
    samples=samples,
)
TABU = Method(
    name="tabu",
    title="Tabu search with repair",
    summary="The thesis's method: it clusters the units' centres, "
    "then gives stray pieces to their neighbours.",
    search=thesis.search,
    settings=thesis.ThesisSettings,
    keeps=frozenset(),
    samples=samples,
)

METHODS: tuple[Method, ...] = (AUTO, HTA, TABU)
