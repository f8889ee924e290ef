"""What a name in an effect can stand for, while the compiler works through it."""

import ast
from collections.abc import Callable
from dataclasses import dataclass
from inspect import Signature

from ..errors import UnplacedError
from ..graph.numbers import Number


@dataclass(frozen=True)
class Color:
    """Red, green and blue, from 0 to 1."""

    channels: tuple[Number, ...]


@dataclass(frozen=True, eq=False)
class Function:
    """A function of the effect's own, or a built-in one, which has no definition."""

    name: str
    signature: Signature
    definition: ast.FunctionDef | None = None


@dataclass(frozen=True)
class Unusable:
    """Stands where a value may be missing. It is a mistake only if it is used."""

    # The rest of a sentence that starts with the value's name.
    reason: str


UNSET = Unusable("may have no value here. Give it one earlier, before any 'if' that sets it.")
MIXED = Unusable(
    "is a different kind of value on different paths. "
    "Make it always a number or always a colour: BLACK is the colour for 0."
)

type Value = Number | Color | str | Function | Unusable | tuple[Value, ...] | None


def describe(value: Value) -> str:
    """Name a value's kind, for a message."""
    kinds = {Number: "a number", Color: "a colour", str: "text", tuple: "a list"}
    if isinstance(value, Function):
        return f"the function {value.name}, with no brackets after it"
    return kinds.get(type(value), "nothing")


def expect[T](value: Value, kind: type[T], user: str) -> T:
    """Return the value, if it is of the kind that `user` needs."""
    if isinstance(value, kind):
        return value
    wanted: dict[type, str] = {
        Number: "a number, such as 0.5",
        Color: "a colour, such as light_color * 0.5 or palette(x)",
        str: "text in quotes",
        tuple: "a list, such as range(5) or [RED, GREEN]",
    }
    if kind is Color and isinstance(value, tuple | str):
        wanted[Color] = 'a colour, such as rgb(1, 0.5, 0) or hex_color("#ff8000")'
    if kind is tuple and isinstance(value, Color):
        raise UnplacedError(f"{user} needs a list, but got a colour. Its parts are .r, .g and .b.")
    raise UnplacedError(f"{user} needs {wanted[kind]}, but got {describe(value)}.")


def known(value: Value, user: str) -> Number:
    """Return a number that the compiler can work out."""
    number = expect(value, Number, user)
    if number.constant is None:
        raise UnplacedError(
            f"{user} needs a fixed number, and this one can change while the effect runs. "
            "Write a plain number; in a loop, use the most and skip the rest with 'if'."
        )
    return number


def by_channel(operation: Callable[..., Number], user: str, *values: Value) -> Number | Color:
    """Apply an operation to numbers, or to each channel if any of them is a colour."""
    columns = [
        value.channels if isinstance(value, Color) else (expect(value, Number, user),) * 3
        for value in values
    ]
    if any(isinstance(value, Color) for value in values):
        return Color(tuple(map(operation, *columns, strict=True)))
    return operation(*(column[0] for column in columns))
