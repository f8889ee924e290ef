"""What pixel() can ask for."""

from collections.abc import Callable, Collection
from fractions import Fraction

from .. import formats
from ..graph.curves import Curves
from ..graph.numbers import ONE, UNIT, Number, proven

_MOST = formats.MAX_LENGTH * ONE


def _place(g: Curves, axis: str) -> Number:
    return g.node(f"place_{axis}", (), (0, ONE - 1))


def _side(g: Curves, name: str) -> Number:
    return g.node(name, (), (ONE, _MOST), whole=True)


def _diagonal(g: Curves) -> Number:
    return g.hypotenuse(_side(g, "width"), _side(g, "height"))


def _from_centre(g: Curves, axis: str, side: str) -> Number:
    """Return it in one unit for both axes, which is half of the diagonal."""
    share = proven(g.divide(_side(g, side), _diagonal(g)), UNIT)
    return g.multiply(g.subtract(_place(g, axis), g.constant(0.5)), g.add(share, share))


def _distance(g: Curves) -> Number:
    return g.hypotenuse(_from_centre(g, "x", "width"), _from_centre(g, "y", "height"))


def _angle(g: Curves) -> Number:
    upwards = g.negate(_from_centre(g, "y", "height"))
    return g.frac(g.direction(_from_centre(g, "x", "width"), upwards))


# An effect that takes one of these is a matrix effect.
_OF_A_MATRIX: dict[str, Callable[[Curves], Number]] = {
    "y": lambda g: _place(g, "y"),
    "z": lambda g: _place(g, "z"),
    "distance": _distance,
    "angle": _angle,
    "width": lambda g: _side(g, "width"),
    "height": lambda g: _side(g, "height"),
}
NAMES = ("x", "t", "i", "n", "hour", *_OF_A_MATRIX)


def is_for_matrices(names: Collection[str]) -> bool:
    return not _OF_A_MATRIX.keys().isdisjoint(names)


def parameters(g: Curves, names: Collection[str]) -> dict[str, Number]:
    """Return the values for a pixel() that takes these names."""
    values = strip_parameters(g)
    if is_for_matrices(names):
        values["x"] = _place(g, "x")
    if "hour" in names:
        values["hour"] = g.node("hour", (), (-ONE, 24 * ONE - 1))
    return {name: values.get(name) or _OF_A_MATRIX[name](g) for name in names}


def strip_parameters(g: Curves) -> dict[str, Number]:
    return {
        "x": g.node("position", (), (1, ONE - 1)),
        "t": g.node("time", (), (0, formats.MAX_TIME)),
        "i": g.node("index", (), (0, _MOST - ONE), whole=True),
        "n": g.node("input", (), (ONE, _MOST), detail=formats.INPUT_LENGTH, whole=True),
    }


def pixels_along(g: Curves, *numbers: Number) -> Number:
    """Return how many pixels lie between 0 and 1 of the place that these are made from."""
    places = frozenset().union(*(number.places for number in numbers))
    if not places:
        return strip_parameters(g)["n"]
    if places == {"place_x"}:
        return _side(g, "width")
    if places == {"place_y"}:
        return _side(g, "height")
    return g.scale(_diagonal(g), Fraction(1, 2))
