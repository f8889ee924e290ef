"""Runs a generated effect in CPython, on exact numbers that know how far rounding may move them."""

import ast
import math
from fractions import Fraction

STEP = Fraction(1, 65536)
TAU = Fraction(math.tau)


class UnsureError(Exception):
    """Rounding could tip a comparison or a floor either way, so there is no one right answer."""


class Ball:
    def __init__(self, value, error=0):
        self.value = Fraction(value)
        self.error = error + (STEP if (self.value / STEP).denominator > 1 else 0)

    def __add__(self, other):
        return Ball(self.value + other.value, self.error + other.error)

    def __neg__(self):
        return Ball(-self.value, self.error)

    def __sub__(self, other):
        return self + -other

    def __mul__(self, other):
        error = self.error * (abs(other.value) + other.error) + other.error * abs(self.value)
        return Ball(self.value * other.value, error and error + 2 * STEP)

    def __truediv__(self, other):
        if not other:
            return Ball(0)
        quotient = self.value / other.value
        error = (self.error + abs(quotient) * other.error) / (abs(other.value) - other.error)
        return Ball(quotient, error and error + 2 * STEP)

    def __floordiv__(self, other):
        return floor(self / other)

    def __mod__(self, other):
        if not other:
            return Ball(0)
        # By a constant such as pi, the compiler works out frac(a / b) * b.
        slack = Ball(0, other.error and (abs(other.value) + 1) * STEP)
        return self - other * (self // other) + slack

    def __pow__(self, other):
        return math.prod([self] * other.__index__(), start=Ball(1))

    def __abs__(self):
        return Ball(abs(self.value), self.error)

    def __index__(self):
        return int(floor(self).value)

    def __bool__(self):
        if self.error and abs(self.value) <= self.error:
            raise UnsureError
        return self.value != 0

    def __lt__(self, other):
        return Ball(bool(self - other) and self.value < other.value)

    def __le__(self, other):
        return Ball(not other < self)

    def __eq__(self, other):
        return Ball(not self - other)

    def __ne__(self, other):
        return Ball(bool(self - other))

    __hash__ = None


def floor(a):
    if math.floor(a.value - a.error) != math.floor(a.value + a.error):
        raise UnsureError
    return Ball(math.floor(a.value))


def _extreme(pick):
    def extreme(a, b):
        ends = [pick(a.value + side * a.error, b.value + side * b.error) for side in (-1, 1)]
        value = pick(a.value, b.value)
        return Ball(value, max(abs(end - value) for end in ends))

    return extreme


def _smooth(function, slope, steps):
    return lambda a: Ball(function(a.value), a.error * slope + steps * STEP)


def _rising(function, steps):
    def rising(a):
        low, value, high = (Fraction(function(a.value + side * a.error)) for side in (-1, 0, 1))
        return Ball(value, max(high - value, value - low) + steps * STEP * max(1, abs(value)))

    return rising


smaller, larger = _extreme(min), _extreme(max)


def clamp(a):
    return smaller(larger(a, Ball(0)), Ball(1))


NAMES = {
    "Ball": Ball,
    "show": lambda *channels: channels,
    "min": smaller,
    "max": larger,
    "floor": floor,
    "ceil": lambda a: -floor(-a),
    "round": lambda a: floor(a + Ball(0.5)),
    "int": lambda a: -floor(-a) if a < Ball(0) else floor(a),
    "frac": lambda a: a - floor(a),
    "clamp": clamp,
    "mix": lambda a, b, k: a + (b - a) * clamp(k),
    "ramp": lambda v, a, b: clamp((v - a) / (b - a)),
    "ease": lambda a: _smooth(lambda v: v * v * (3 - 2 * v), 2, 1)(clamp(a)),
    "wave": _smooth(lambda v: (1 - math.cos(v % 1 * TAU)) / 2, 4, 5),
    "triangle": _smooth(lambda v: 1 - abs(v % 1 * 2 - 1), 2, 0),
    "sin": _smooth(lambda v: math.sin(v % TAU), 1, 30),
    "cos": _smooth(lambda v: math.cos(v % TAU), 1, 30),
    "sqrt": _rising(lambda v: math.sqrt(max(v, 0)), 2),
    "exp": _rising(lambda v: min(math.exp(max(-99, min(v, 99))), 32768), 5),
    "log": _rising(lambda v: math.log(max(v, STEP)), 4),
}


class _WithBalls(ast.NodeTransformer):
    def visit_Constant(self, node):
        return ast.parse(f"Ball('{node.value}')", mode="eval").body

    def visit_UnaryOp(self, node):
        node = self.generic_visit(node)
        return ast.Call(ast.Name("Ball"), [node]) if isinstance(node.op, ast.Not) else node

    def visit_For(self, node):
        node = self.generic_visit(node)
        node.iter = ast.Call(ast.Name("map"), [ast.Name("Ball"), node.iter])
        return node


def load(generated_source):
    """Return the pixel function of a program that a test generated."""
    tree = ast.fix_missing_locations(_WithBalls().visit(ast.parse(generated_source)))
    names = dict(NAMES)
    exec(compile(tree, "generated", "exec"), names)
    return names["pixel"]
