"""Lets kernels pass a named tuple as one pointer.

numba passes every field of every array of a tuple as an argument of its own. The search has some forty
arrays, so a call would cost more than most kernels do, and take several times as long to compile.
"""

from typing import Any, TypeVar

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AttributeTemplate
from numba.extending import (
    infer_getattr,
    lower_builtin,
    lower_getattr_generic,
    models,
    register_model,
    type_callable,
)

_Tuple = TypeVar("_Tuple")


def by_reference(fields: _Tuple) -> _Tuple:
    """The same named tuple, cheap to pass on. It is valid until the kernel that asked for it returns."""
    return fields


class _Reference(types.Type):  # type: ignore[misc]
    def __init__(self, target: Any) -> None:
        self.target = target
        super().__init__(f"Reference({target.instance_class.__name__})")

    @property
    def key(self) -> Any:
        return self.target

    def field_type(self, name: str) -> Any:
        field = self.target[self.target.fields.index(name)]
        return _Reference(field) if isinstance(field, types.BaseNamedTuple) else field


@register_model(_Reference)
class _Pointer(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, reference: _Reference) -> None:
        super().__init__(manager, reference, manager.lookup(reference.target).get_value_type().as_pointer())


@infer_getattr
class _Fields(AttributeTemplate):  # type: ignore[misc]
    key = _Reference

    def generic_resolve(self, reference: _Reference, name: str) -> Any:
        return reference.field_type(name) if name in reference.target.fields else None


@lower_getattr_generic(_Reference)  # type: ignore[untyped-decorator]
def _read_field(context: Any, builder: Any, reference: _Reference, pointer: Any, name: str) -> Any:
    field = cgutils.gep_inbounds(builder, pointer, 0, reference.target.fields.index(name))
    return field if isinstance(reference.field_type(name), _Reference) else _unchanging(builder, field)


def _unchanging(builder: Any, pointer: Any) -> Any:
    """Load what no store can change. Not knowing that, LLVM loads an array's address anew after each one."""
    kind = pointer.type.pointee
    if not isinstance(kind, ir.Aggregate):
        value = builder.load(pointer)
        value.set_metadata("invariant.load", builder.module.add_metadata([]))
        return value
    whole = kind(ir.Undefined)
    for at in range(len(kind.elements)):
        whole = builder.insert_value(
            whole, _unchanging(builder, cgutils.gep_inbounds(builder, pointer, 0, at)), at
        )
    return whole


@type_callable(by_reference)  # type: ignore[untyped-decorator]
def _type_of_reference(context: Any) -> Any:
    return lambda fields: _Reference(fields)


@lower_builtin(by_reference, types.BaseNamedTuple)  # type: ignore[untyped-decorator]
def _copy_to_stack(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    copy = cgutils.alloca_once_value(builder, arguments[0])
    return builder.call(_veil(builder.module, copy.type), [copy])


def _veil(module: Any, pointer: Any) -> Any:
    """A function that returns its argument unseen, so that no load moves ahead of the copying."""
    veil = ir.Function(module, ir.FunctionType(pointer, [pointer]), module.get_unique_name("veil"))
    veil.linkage = "internal"
    veil.attributes.add("noinline")
    veil.attributes.add("optnone")
    ir.IRBuilder(veil.append_basic_block()).ret(veil.args[0])
    return veil
