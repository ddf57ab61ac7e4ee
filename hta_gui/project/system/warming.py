"""Compiling a method's kernels in a child process, since compiling holds the interpreter's lock.

The child prints the share that is done, a line at a time.
"""

import os
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import fmean
from typing import Any

from numba.core import event
from numba.core.dispatcher import Dispatcher
from numba.core.typing.templates import builtin_registry

from solvers.internal import Method, build_key, cache_folder, method_named, warm_up

_BELOW_NORMAL_PRIORITY_CLASS = 0x4000


def is_compiled(kind: str, method: str) -> bool:
    return _marker(kind, method).exists()


def compile_command(kind: str, method: str) -> list[str]:
    # -P keeps a stray `solvers` folder in the working directory from being imported.
    return [sys.executable, "-P", "-m", __name__, kind, method]


def compile_here(kind: str, name: str, on_share: Callable[[float], None]) -> None:
    method = method_named(kind, name)
    with event.install_listener("numba:run_pass", _ShareCompiled(_values_used_by(method), on_share)):
        warm_up(method)
    _marker(kind, name).parent.mkdir(parents=True, exist_ok=True)
    _marker(kind, name).touch()


class _ShareCompiled(event.Listener):  # type: ignore[misc]
    """Kernels count when they are done. Routines, which some methods have, count as much, once begun."""

    def __init__(self, values: list[Any], on_share: Callable[[float], None]) -> None:
        known_to_numba = {id(function) for function, _ in builtin_registry.globals}
        self._kernels = {value for value in values if isinstance(value, Dispatcher)}
        self._routines = {
            (value.__module__, value.__qualname__)
            for value in values
            if id(value) in known_to_numba and _is_ours(value)
        }
        self._begun: set[tuple[str, str]] = set()
        self._on_share = on_share

    def on_start(self, step: Any) -> None:
        if (function := (step.data["module"], step.data["qualname"])) not in self._begun:
            self._begun.add(function)
            shares = [fmean(bool(kernel.overloads) for kernel in self._kernels)]
            shares += [len(self._begun & self._routines) / len(self._routines)] if self._routines else []
            self._on_share(fmean(shares))

    def on_end(self, _: object) -> None:
        pass


def _values_used_by(method: Method) -> list[Any]:
    """All in its module, in the modules that that one takes a name from, and so on."""
    modules, values = [method.search.__module__], []
    for module in modules:
        own = list(vars(sys.modules[module]).values())
        values += own
        modules += {value.__module__ for value in own if _is_ours(value)} - set(modules)
    return values


def _is_ours(value: object) -> bool:
    return str(getattr(value, "__module__", "")).startswith("solvers.")


def _marker(kind: str, method: str) -> Path:
    return cache_folder() / "kernels" / f"ready-{build_key()}" / f"{kind}-{method}"


def _give_way() -> None:
    """To the window, and to a search that is running."""
    if sys.platform == "win32":
        import ctypes

        this_process = ctypes.c_void_p(-1)
        ctypes.windll.kernel32.SetPriorityClass(this_process, _BELOW_NORMAL_PRIORITY_CLASS)
    else:
        os.nice(5)


if __name__ == "__main__":
    _give_way()
    compile_here(sys.argv[1], sys.argv[2], lambda share: print(f"{share:.3f}", flush=True))
