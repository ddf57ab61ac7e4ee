"""From a cause to a message that also says what to change."""

import math

from solvers._messages import Message
from solvers.districting._proofs.causes import Proofs

_CAUSES_IN_THE_REST = ("disconnected", "unequal-rest")  # of the map, once the locked districts are taken out
_CAUSES_IN_SIZES = ("too-heavy", "too-few-units", "indivisible", "unequal-rest", "size-clash", "total-size")


def impossibility(proofs: Proofs, tolerance: float) -> Message | None:
    """The cause, and the least tolerance that none of the proofs rules out, if there is one."""
    cause = proofs.cause(tolerance)
    if cause is None:
        return None
    widest = 100.0 * proofs.widest_ratio  # at which the tolerance allows any population
    if lasting := proofs.cause(widest):
        return _with_other_remedy(lasting)
    template = "{cause} No tolerance below {least:g}% can work: raise it, or ask for other districts."
    has_locks = bool(proofs.layout.locked_districts)
    if cause.kind == "impossible-lock" or (has_locks and cause.kind in _CAUSES_IN_THE_REST):
        template = "{cause} No tolerance below {least:g}% can work with these locks: raise it, or unlock."
    elif cause.kind == "disconnected":
        template = "{cause} No tolerance below {least:g}% can work: raise it, or link the pieces."
    least = _least_tolerance(proofs, tolerance, widest)
    return Message(cause.kind, template, **{**cause.values, "cause": cause, "least": least})


def _with_other_remedy(cause: Message) -> Message:
    """No tolerance helps, so the limits on size are in the way. The other causes name their own remedy."""
    if cause.kind in _CAUSES_IN_SIZES:
        template = "{cause} Change the sizes, or the number of districts."
    elif cause.kind == "disconnected" and "population" in cause.values:
        template = "{cause} Link the pieces, or change the sizes."
    elif cause.kind == "impossible-lock" and "population" in cause.values:
        template = "{cause} Unlock, or change the sizes."
    else:
        return cause
    return Message(cause.kind, template, **{**cause.values, "cause": cause})


def _least_tolerance(proofs: Proofs, refused: float, allowed: float) -> float:
    """Found by halving, and rounded up to hundredths, or to two digits where it is smaller than that."""
    while allowed - refused > 1e-7 * min(1.0, allowed):
        middle = (refused + allowed) / 2
        refused, allowed = (middle, allowed) if proofs.cause(middle) else (refused, middle)
    digits = max(2, 1 - math.floor(math.log10(allowed)))
    least = round(allowed, digits)
    return round(least + 10.0**-digits, digits) if proofs.cause(least) else least
