"""The built-in functions. The stub gives their parameters, and those are checked before a call."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import reduce

from .. import formats
from ..errors import UnplacedError, quoted
from ..extra_colors import registers_of
from ..graph.curves import Curves
from ..graph.numbers import ONE, UNIT, Number, proven
from ..limits import MAX_ITEMS
from ..palettes import parse_hex
from .parameters import pixels_along, strip_parameters
from .values import Color, Value, by_channel, expect, known

FUNCTIONS: dict[str, Callable[..., Value]] = {
    "wave": Curves.wave,
    "frac": Curves.frac,
    "abs": Curves.absolute,
    "floor": Curves.floor,
    "sqrt": Curves.square_root,
    "exp": Curves.exp,
    "log": Curves.log,
}
TOO_MANY_ITEMS = f"A list or a range can have {MAX_ITEMS} items. Use fewer."
_UNDER_ONE = (0, ONE - 1)
_TURNS_IN_A_RADIAN = 1 / Fraction(math.tau)


def _built_in[F: Callable[..., Value]](function: F) -> F:
    FUNCTIONS[function.__name__.lstrip("_")] = function
    return function


def light_color(g: Curves) -> Color:
    """Return the colour that the light is set to."""
    registers = (formats.INPUT_RED, formats.INPUT_GREEN, formats.INPUT_BLUE)
    return Color(tuple(g.node("input", (), UNIT, detail=register) for register in registers))


def extra_color(g: Curves, place: int) -> Color:
    """Return the second colour, at place 0, or the third."""
    return Color(tuple(g.node("input", (), UNIT, detail=each) for each in registers_of(place)))


def _color(g: Curves, op: str, *args: Number) -> Color:
    return Color(tuple(g.node(op, args, UNIT, detail=channel) for channel in range(3)))


@_built_in
def _palette(g: Curves, position: Number) -> Color:
    return _color(g, "palette", position)


@_built_in
def _gradient(g: Curves, level: Number) -> Color:
    return _color(g, "gradient", g.saturate(level))


@_built_in
def _rgb(_g: Curves, *channels: Number) -> Color:
    if any(channel.constant is not None and channel.constant > 2 for channel in channels):
        raise UnplacedError("rgb() takes parts from 0 to 1. Divide by 255, or use hex_color().")
    return Color(channels)


@_built_in
def _hsv(g: Curves, hue: Number, saturation: Number, value: Number) -> Color:
    if any(part.constant is not None and part.constant > 2 for part in (saturation, value)):
        raise UnplacedError("hsv() takes a saturation and a value from 0 to 1. Use 1 for full.")
    high = g.unit(value)
    return _color(g, "wheel", hue, g.multiply(high, g.subtract(g.one, g.unit(saturation))), high)


@_built_in
def _hex_color(g: Curves, code: str) -> Color:
    if not (levels := parse_hex(code)):
        raise UnplacedError(f'{quoted(code)} is not a colour. Write one such as "#ff8800".')
    return Color(tuple(g.constant(Fraction(level, 255)) for level in levels))


@_built_in
def _hue(g: Curves, color: Color) -> Number:
    return g.node("hue", tuple(map(g.saturate, color.channels)), _UNDER_ONE)


@_built_in
def _triangle(g: Curves, phase: Number) -> Number:
    return g.node("triangle", (phase,), UNIT)


@_built_in
def _square(g: Curves, phase: Number, duty: Number) -> Number:
    return g.less(g.frac(phase), duty)


@_built_in
def _spot(g: Curves, x: Number, center: Number, width: Number) -> Number:
    reach = g.maximum(g.saturate(width), g.divide(g.one, pixels_along(g, x, center)))
    if x.is_long or center.is_long or g.subtract(x, center).is_long:
        x, center = g.saturate(g.subtract(x, center)), g.zero
    elif center.varies and not x.varies:
        x, center = center, x
    return g.node("spot", (x, center, reach, g.divide(g.one, reach)), UNIT)


@_built_in
def _fill(g: Curves, x: Number, level: Number) -> Number:
    strip, pixels = strip_parameters(g), pixels_along(g, x)
    index = strip["i"] if x is strip["x"] else g.floor(g.multiply(x, pixels))
    return g.unit(g.subtract(g.multiply(level, pixels), index))


@_built_in
def _hash(g: Curves, value: Number, *more: Number) -> Number:
    return reduce(lambda a, b: g.node("hash", (a, b), _UNDER_ONE), more or (g.zero,), value)


@_built_in
def _noise(g: Curves, a: Number, b: Value, c: Value) -> Number:
    if c is not None:
        return g.node("noise_3d", (a, *(expect(each, Number, "noise()") for each in (b, c))), UNIT)
    if b is None:
        a, b = g.zero, a
    return g.node("drift" if a.whole else "noise", (a, expect(b, Number, "noise()")), UNIT)


@_built_in
def _mix(g: Curves, start: Value, end: Value, amount: Number) -> Value:
    amount = g.unit(amount)

    def blend(a: Number, b: Number) -> Number:
        if amount.is_boolean:
            return g.select(amount, b, a)
        between = g.add(a, g.multiply(g.subtract(b, a), amount))
        # Constants that are subtracted before they are rounded can land a step outside.
        slack = a.constant is not None and b.constant is not None
        return between if slack else proven(between, (min(a.low, b.low), max(a.high, b.high)))

    return by_channel(blend, "mix()", start, end)


@_built_in
def _ramp(g: Curves, value: Number, start: Number, end: Number) -> Number:
    return g.unit(g.divide(g.subtract(value, start), g.subtract(end, start)))


@_built_in
def _clamp(g: Curves, value: Value, low: Number, high: Number) -> Value:
    return by_channel(g.clamp, "clamp()", value, low, high)


@_built_in
def _ease(g: Curves, amount: Number) -> Number:
    return g.node("ease", (g.saturate(amount),), UNIT)


@_built_in
def _ease_in(g: Curves, amount: Number) -> Number:
    return g.multiply(g.unit(amount), g.unit(amount))


@_built_in
def _ease_out(g: Curves, amount: Number) -> Number:
    return g.subtract(g.one, _ease_in(g, g.subtract(g.one, amount)))


def _fold(operation: Callable[..., Number], user: str, first: Value, *more: Value) -> Value:
    items = (first, *more) if more else expect(first, tuple, f"{user} of one value")
    if not items:
        raise UnplacedError(f"{user} needs at least one item. Add one to the list.")
    result: Value = by_channel(lambda a: a, user, items[0])
    for item in items[1:]:
        result = by_channel(operation, user, result, item)
    return result


@_built_in
def _min(g: Curves, *values: Value) -> Value:
    return _fold(g.minimum, "min()", *values)


@_built_in
def _max(g: Curves, *values: Value) -> Value:
    return _fold(g.maximum, "max()", *values)


@_built_in
def _sum(g: Curves, items: Value) -> Value:
    return _fold(g.add, "sum()", (g.zero, *expect(items, tuple, "sum()")))


@_built_in
def _ceil(g: Curves, value: Number) -> Number:
    return g.negate(g.floor(g.negate(value)))


@_built_in
def _round(g: Curves, value: Number) -> Number:
    return g.floor(g.add(value, g.constant(0.5)))


@_built_in
def _int(g: Curves, value: Number) -> Number:
    return g.select(g.less(value, g.zero), _ceil(g, value), g.floor(value))


def _swing(g: Curves, radians: Number, turns_ahead: float) -> Number:
    phase = g.add(g.scale(radians, _TURNS_IN_A_RADIAN), g.constant(turns_ahead))
    return g.subtract(g.scale(g.wave(phase), Fraction(2)), g.one)


@_built_in
def _sin(g: Curves, radians: Number) -> Number:
    return _swing(g, radians, 0.25)


@_built_in
def _cos(g: Curves, radians: Number) -> Number:
    return _swing(g, radians, 0.5)


@_built_in
def _atan2(g: Curves, y: Number, x: Number) -> Number:
    return g.scale(g.direction(y, x), 1 / _TURNS_IN_A_RADIAN)


@_built_in
def _hypot(g: Curves, first: Number, second: Number, *more: Number) -> Number:
    return reduce(g.hypotenuse, (second, *more), first)


@_built_in
def _range(g: Curves, start: Value, stop: Value, step: Value) -> Value:
    ends = (g.zero, start) if stop is None else (start, stop)
    numbers = [known(value, "range()") for value in (*ends, step)]
    if not all(number.whole for number in numbers) or step is g.zero:
        raise UnplacedError("Give range() whole numbers, and a step that is not 0.")
    items = range(*(int(number.detail) for number in numbers))
    if len(items) > MAX_ITEMS:
        raise UnplacedError(TOO_MANY_ITEMS)
    return tuple(map(g.constant, items))


@_built_in
def _len(g: Curves, items: Value) -> Number:
    return g.constant(len(expect(items, tuple, "len()")))


@_built_in
def _enumerate(g: Curves, items: Value) -> Value:
    return tuple(
        (g.constant(place), item) for place, item in enumerate(expect(items, tuple, "enumerate()"))
    )
