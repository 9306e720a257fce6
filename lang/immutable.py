"""`@frozen`: a frozen dataclass that is quick to declare.

`@dataclass(frozen=True)` compiles six methods for each class, which over all of edif's takes a
seventh of a small run. Here nothing is compiled: the classes share the same few functions.
`dataclasses.field`, `fields` and `replace` work as usual.
"""

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@overload
def frozen(cls: type[T], /) -> type[T]: ...
@overload
def frozen(*, eq: bool = True, kw_only: bool = False) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, eq: bool = True, kw_only: bool = False) -> Any:
    """With `eq=False`, instances compare and hash by identity."""

    def declare(cls: Any) -> Any:
        cls.__doc__ = cls.__doc__ or cls.__name__  # Or a slow one is made from the signature.
        cls = dataclass(cls, init=False, eq=False, repr=False, kw_only=kw_only)
        methods: dict[str, Any] = {"__init__": _initialiser(cls), "__repr__": _describe}
        methods |= {"__setattr__": _refuse, "__delattr__": _refuse}
        for name, method in (methods | (_comparisons(cls) if eq else {})).items():
            if vars(cls).get(name) is None:
                setattr(cls, name, method)
        return cls

    return declare if cls is None else declare(cls)


def _initialiser(cls: Any) -> Callable[..., Any]:
    defaults = {each.name: each.default for each in fields(cls)}
    positional = [each.name for each in fields(cls) if not each.kw_only]
    lacking = [(each.name, each.default_factory) for each in fields(cls) if each.default is MISSING]
    finish = getattr(cls, "__post_init__", None)

    def initialise(self: Any, /, *arguments: object, **keywords: object) -> None:
        values = self.__dict__
        values |= defaults
        if len(arguments) > len(positional):
            raise TypeError(f"a {cls.__name__} takes {len(positional)} values by position")
        for index, value in enumerate(arguments):
            if positional[index] in keywords:
                raise TypeError(f"a {cls.__name__} was given `{positional[index]}` twice")
            values[positional[index]] = value
        values |= keywords
        if len(values) > len(defaults):
            raise TypeError(f"a {cls.__name__} has no {values.keys() - defaults.keys()}")
        for name, factory in lacking:
            if values[name] is MISSING:
                if not callable(factory):
                    raise TypeError(f"a {cls.__name__} needs `{name}`")
                values[name] = factory()
        if finish:
            finish(self)

    return initialise


def _comparisons(cls: Any) -> dict[str, Any]:
    key = attrgetter("__class__", *(each.name for each in fields(cls) if each.compare))

    def equal(self: object, other: object) -> Any:
        return key(self) == key(other) if type(other) is type(self) else NotImplemented

    return {"__eq__": equal, "__hash__": lambda self: hash(key(self))}


def _refuse(self: Any, name: str, value: object = None) -> None:
    raise FrozenInstanceError(f"cannot change `{name}` of a {type(self).__name__}")


def _describe(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
