"""Routing, clustering and districting: arrays in, plans out.

The names in `__all__`, here and in the sub-packages, are public. `internal` and the modules that start
with `_` are not.
"""

from solvers._budget import Budget
from solvers._messages import Message, Refusal
from solvers._method import Progress
from solvers._registry import check
from solvers._run import Result, Run
from solvers._solve import solve, start

__all__ = ["Budget", "Message", "Progress", "Refusal", "Result", "Run", "check", "solve", "start"]
