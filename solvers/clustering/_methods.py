"""The clustering methods, in the order in which they are offered."""

from solvers._method import Method
from solvers.clustering._auto.search import search
from solvers.clustering._auto.settings import AutoSettings
from solvers.clustering._problem import Rule
from solvers.clustering._samples import samples
from solvers.clustering._thesis import searches
from solvers.clustering._thesis.settings import ConstructSettings, DescentSettings, HtaSettings, TabuSettings

_THESIS_RULES = frozenset({Rule.START})

METHODS: tuple[Method, ...] = (
    Method(
        "auto",
        "Automatic",
        "Moves medians and reassigns the points round them, under annealing that HTA steers. For any size.",
        search,
        AutoSettings,
        frozenset(Rule),
        samples,
        default_seconds=10.0,
    ),
    Method(
        "hta",
        "Adaptive tabu search (HTA)",
        "The thesis's tabu search, tightened and relaxed by the shape of its cost curve.",
        searches.hta,
        HtaSettings,
        _THESIS_RULES,
        samples,
    ),
    Method(
        "tabu",
        "Tabu search",
        "Makes the best swap or move, and for a while lets no point go back.",
        searches.tabu,
        TabuSettings,
        _THESIS_RULES,
        samples,
    ),
    Method(
        "descent",
        "Descent",
        "Swaps points, then moves them, for as long as that helps.",
        searches.descent,
        DescentSettings,
        _THESIS_RULES,
        samples,
    ),
    Method(
        "construct",
        "Construction",
        "Spreads the medians out, and gives each point to the nearest one with room.",
        searches.construction,
        ConstructSettings,
        _THESIS_RULES,
        samples,
    ),
)
