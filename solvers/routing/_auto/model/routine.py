"""Functions that only kernels call.

numba optimises and assembles each function together with everything below it, and again for every mix of
integer types. With a hundred functions, six deep, that takes minutes. A routine is translated once, with
64-bit integers, and is optimised only as part of the kernels that Python calls.
"""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from numba import types
from numba.core import compiler
from numba.core.codegen import JITCodeLibrary
from numba.core.registry import cpu_target
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import lower_builtin

_Function = TypeVar("_Function", bound=Callable[..., Any])


def routine(function: _Function) -> _Function:
    return _registered(function, inline=False)


def inline_routine(function: _Function) -> _Function:
    """A `routine` that is pasted into its callers: for small functions in the innermost loops."""
    return _registered(function, inline=True)


def outlying_routine(function: _Function) -> _Function:
    """A `routine` that is never pasted in: for rules that most problems lack, whose loops stay small."""
    return _registered(function, inline=False, attributes=("noinline",))


class _ForLinkingOnly(JITCodeLibrary):  # type: ignore[misc]
    def _optimize_final_module(self) -> None:
        """Left to the kernel that links this in."""

    def _finalize_final_module(self) -> None:
        self._finalized = True


def _registered(function: _Function, inline: bool, attributes: tuple[str, ...] = ()) -> _Function:
    @cache
    def translated(arguments: tuple[Any, ...]) -> Any:
        flags = compiler.Flags()
        flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = flags.no_rewrites = True
        flags.nrt, flags.error_model, flags.forceinline = False, "numpy", inline
        typing, target = cpu_target.typing_context, cpu_target.target_context
        library = _ForLinkingOnly(target.codegen(), function.__name__)
        return compiler.compile_extra(typing, target, function, arguments, None, flags, {}, library)

    class Typing(AbstractTemplate):  # type: ignore[misc]
        key = staticmethod(function)

        def generic(self, arguments: tuple[Any, ...], keywords: Any) -> Any:
            return translated(tuple(map(_widened, arguments))).signature

    def call(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        result = translated(signature.args)
        context.add_linking_libs([result.library])
        callee = context.declare_function(builder.module, result.fndesc)
        returns, takes = signature.return_type, signature.args
        # A routine raises nothing, so its status is not read.
        return context.call_conv.call_function(builder, callee, returns, takes, values, attributes)[1]

    infer_global(function, types.Function(Typing))
    lower_builtin(function, types.VarArg(types.Any))(call)
    return function


def _widened(argument: Any) -> Any:
    return types.int64 if isinstance(argument, types.Integer) else types.unliteral(argument)
