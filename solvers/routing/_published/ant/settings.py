"""Ant-TPR's parameters. The paper gives no values, so the defaults are tuned."""

from dataclasses import dataclass

from solvers._settings import IntRange, Settings, setting


@dataclass(frozen=True)
class AntSettings(Settings):
    q0: float = setting(
        0.9, "Greed (q0)", "How often an ant takes the most appealing arc instead of drawing one.", high=1
    )
    rho: float = setting(
        0.1, "Evaporation (rho)", "The share of an arc's pheromone that each update replaces.", high=1
    )
    alpha: float = setting(1.0, "Weight of pheromone (alpha)", "How much ants follow the trails.", high=10)
    beta: float = setting(1.0, "Weight of nearness (beta)", "How much ants prefer short arcs.", high=10)
    solutions: int = setting(
        10,
        "Solutions per iteration",
        "The most that the ants build while none beats the best of the iteration before.",
        low=1,
    )
    warm_up: int = setting(5, "Warm-up", "How many iterations pass before tabu search is first used.")
    tabu_moves: int = setting(
        4000, "Tabu moves", "A tabu search ends after this many moves with no new best."
    )
    tenure: IntRange | None = setting(
        None,
        "Tabu list",
        "For how many moves a stop may not return to a route. By default, 25% to 60% of the stops.",
        of=IntRange,
    )
    tenure_period: int = setting(
        50, "Life of a list length", "After this many moves, the tabu list is given another length.", low=1
    )
    squeeze: float = setting(
        3.0,
        "Squeeze the smallest route",
        "How many average arcs a tabu search will at first pay to take a stop off the smallest route.",
        high=1000,
    )
    repeat_penalty: float = setting(
        5.0,
        "Penalty on repeats",
        "How strongly tabu search avoids worsening moves that it has often made. 0 turns that off.",
        high=1000,
    )
    elite: int = setting(10, "Elite", "How many good solutions are kept as guides for relinking.", low=1)
    difference: float = setting(
        10.0,
        "Least difference (%)",
        "The share of its arcs that a newcomer must not share with any guide.",
        high=100,
    )
    relink_every: int = setting(5, "Relink every", "How many iterations pass between two relinkings.", low=1)
