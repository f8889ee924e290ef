"""Sums, products and quotients: their bounds, and cheaper ways to the same result."""

import math
from fractions import Fraction

from ..errors import UnplacedError
from .numbers import ONE, SHORT_LIMIT, Bounds, Graph, Number

# How far to look inside a sum for the part that is the same for every pixel.
_SPLIT_DEPTH = 5
# Ratios with a larger denominator stand for numbers like pi, which no result hits exactly.
_PLAIN_DENOMINATOR = 1000


def scales_exactly(a: Number, factor: Fraction) -> bool:
    """Whether 32 fractional bits of the factor are enough. If not, a result can be a step high."""
    return a.reach * factor.denominator < 2**32


class Arithmetic(Graph):
    """Every result is rounded down to a 65536th, and dividing by zero gives zero."""

    def add(self, a: Number, b: Number) -> Number:
        """Return a + b."""
        if a.constant is not None and b.constant is not None:
            return self.constant(a.constant + b.constant)
        a, b = _in_order(a, b)
        if b.constant == 0:
            return a
        # Gather what is the same for every pixel, so that it is added once a frame.
        if a.varies and not b.varies and a.op == "add" and not a.args[1].varies:
            gathered = self.add(a.args[0], self.add(a.args[1], b))
            return (
                gathered if gathered.within((a.low + b.low, a.high + b.high)) else self._sum(a, b)
            )
        return self._sum(a, b)

    def _sum(self, a: Number, b: Number) -> Number:
        return self.node("add", (a, b), (a.low + b.low, a.high + b.high), whole=a.whole and b.whole)

    def negate(self, a: Number) -> Number:
        """Return -a."""
        return self.scale(a, Fraction(-1))

    def subtract(self, a: Number, b: Number) -> Number:
        """Return a - b."""
        return self.zero if a is b else self.add(a, self.negate(b))

    def scale(self, a: Number, factor: Fraction) -> Number:
        """Multiply by a constant, which keeps all of its precision."""
        if a.constant is not None:
            return self.constant(a.constant * factor)
        if a.op == "scale" and a.detail != -1:
            is_exact = factor != -1 or a.detail.denominator == 1
            if is_exact or _is_rough(a.args[0], a.detail):
                return self.scale(a.args[0], a.detail * factor)
        if _is_negation(a) and factor == -1:
            return a.args[0]
        if abs(factor) >= SHORT_LIMIT:
            return self._product(a, self.constant(factor))
        if _is_rough(a, factor):
            factor = Fraction(round(factor * ONE), ONE)
        factor = factor.limit_denominator(SHORT_LIMIT // (int(abs(factor)) + 1))
        if factor == 1:
            return a
        if factor.denominator > 1 and (parts := self._split(a)):
            return self._scale_parts(*parts, factor)
        low, high = sorted((math.floor(a.low * factor), math.floor(a.high * factor)))
        if factor.denominator > 1 and a.varies and not scales_exactly(a, factor):
            high += 1
        whole = a.whole and factor.denominator == 1
        return self.node("scale", (a,), (low, high), detail=factor, whole=whole)

    def _scale_parts(self, shared: Number, own: Number, factor: Fraction) -> Number:
        if factor.denominator > _PLAIN_DENOMINATOR:
            return self.add(self.scale(shared, factor), self.scale(own, factor))
        times, rest = self._divide_parts(shared, own, self.constant(factor.denominator))
        return self.add(self.scale(times, Fraction(factor.numerator)), self.scale(rest, factor))

    def multiply(self, a: Number, b: Number) -> Number:
        """Return a * b."""
        a, b = _in_order(a, b)
        if b.constant is not None:
            return self.scale(a, b.constant)
        if not (a.grows and b.grows):
            _refuse_runaway(a, b)
            _refuse_runaway(b, a)
        # Seen as the square that it is, -d * d is known never to be positive.
        for one, other in ((a, b), (b, a)):
            if _is_negation(one) and one.args[0] is other:
                return self.negate(self._product(other, other))
        if not b.varies and not b.is_long and (parts := self._split(a)):
            shared, own = parts
            rest = self._product(self.add(own, self.frac(shared)), b)
            return self.add(self._product(self.floor(shared), b), rest)
        return self._product(a, b)

    def _product(self, a: Number, b: Number) -> Number:
        corners = [p * q // ONE for p in (a.low, a.high) for q in (b.low, b.high)]
        low = max(min(corners), 0) if a is b else min(corners)
        return self.node("multiply", (a, b), (low, max(corners)), whole=a.whole and b.whole)

    def divide(self, a: Number, b: Number) -> Number:
        """Return a / b."""
        if b.constant is not None:
            return self.scale(a, 1 / b.constant) if b.constant else self.zero
        if not b.grows:
            _refuse_runaway(a, b)
        if b.low > 0 and not b.varies and (parts := self._split(a, room=b.high)):
            times, rest = self._divide_parts(*parts, b)
            return self.add(times, self.divide(rest, b))
        return self.node("divide", (a, b), _quotient_bounds(a, b))

    def modulo(self, a: Number, b: Number) -> Number:
        """Return a % b, which has the sign of b."""
        if b.constant == 0:
            return self.zero
        if a.constant is not None and b.constant is not None:
            return self.constant(a.constant % b.constant)
        if a.low >= 0 and a.high < b.low:
            return a
        if b.constant is not None and (b.constant * ONE).denominator > 1:
            return self._modulo_ratio(a, b.constant)
        if not b.grows:
            _refuse_runaway(a, b)
        whole = a.whole and b.whole
        if b.constant is not None and 0 < b.low <= SHORT_LIMIT and b.low.bit_count() == 1:
            return self.node("wrap", (a,), (0, b.low - 1), detail=b.low - 1, whole=whole)
        if b.low > 0 and not b.varies and (parts := self._split(a, room=b.high)):
            a = self._divide_parts(*parts, b)[1]
        return self.node("modulo", (a, b), (min(b.low + 1, 0), max(b.high - 1, 0)), whole=whole)

    def _modulo_ratio(self, a: Number, b: Fraction) -> Number:
        """Keep in step with a / b for ever, which b rounded to a 65536th would not."""
        if b.denominator > _PLAIN_DENOMINATOR:
            return self.scale(self.frac(self.scale(a, 1 / b)), b)
        rest = self.modulo(self.scale(a, Fraction(b.denominator)), self.constant(b.numerator))
        return self.scale(rest, Fraction(1, b.denominator))

    def frac(self, a: Number) -> Number:
        """Return the part of a above its floor."""
        return self.modulo(a, self.one)

    def floor(self, a: Number) -> Number:
        """Round down to a whole number."""
        if a.constant is not None:
            return self.constant(math.floor(a.constant))
        if a.whole:
            return a
        return self.node("floor", (a,), (a.low // ONE * ONE, a.high), whole=True)

    def _divide_parts(self, shared: Number, own: Number, b: Number) -> tuple[Number, Number]:
        """Return how often b goes into the shared part, and all that is left of both."""
        return self.floor(self.divide(shared, b)), self.add(own, self.modulo(shared, b))

    def _split(self, a: Number, room: int = _PLAIN_DENOMINATOR * ONE) -> _Parts | None:
        """See a long number as one that all pixels share plus a short one, as in x + t.

        Long division can then be done once a frame. `room` is what may be added to the short one.
        """
        parts = self._parts(a, _SPLIT_DEPTH) if a.varies and a.is_long else None
        return parts if parts and parts[1].reach + room <= SHORT_LIMIT else None

    def _parts(self, a: Number, depth: int) -> _Parts | None:
        if not a.varies:
            return a, self.zero
        if not a.is_long:
            return self.zero, a
        if depth == 0 or a.op not in {"add", "scale", "floor"} or a.detail.denominator > 1:
            return None
        if not (parts := self._parts(a.args[0], depth - 1)):
            return None
        shared, own = parts
        if a.op == "scale":
            return self.scale(shared, a.detail), self.scale(own, a.detail)
        if a.op == "floor":
            return self.floor(shared), self.floor(self.add(own, self.frac(shared)))
        more = self._parts(a.args[1], depth - 1)
        return more and (self.add(shared, more[0]), self.add(own, more[1]))


type _Parts = tuple[Number, Number]


def _in_order(a: Number, b: Number) -> tuple[Number, Number]:
    """Put first what varies and last what is constant, so that a + b and b + a are one."""
    first, second = sorted((a, b), key=lambda n: (not n.varies, n.constant is not None, n.order))
    return first, second


def _is_rough(a: Number, factor: Fraction) -> bool:
    """Whether a factor may be rounded to a step, which is quicker and merges with a sum.

    What comes from a place on a matrix is rounded already, and moves by two steps at most.
    """
    return bool(a.places) and not a.whole and a.reach <= 4 * ONE and abs(factor) * 64 >= 1


def _is_negation(a: Number) -> bool:
    return a.op == "scale" and a.detail == -1


def _quotient_bounds(a: Number, b: Number) -> Bounds:
    smallest = ONE if b.whole else 1
    divisors = [d for d in (b.low, -smallest, 0, smallest, b.high) if b.low <= d <= b.high]
    corners = [n * ONE // d if d else 0 for n in (a.low, a.high) for d in divisors]
    return min(corners), max(corners)


def _refuse_runaway(time: Number, rate: Number) -> None:
    if time.grows and rate.glides:
        raise UnplacedError(
            "A time that keeps growing meets a rate that keeps changing, so this would race ever "
            "faster. To vary the pace, add to the time instead, as in t + wave(t / 5)."
        )
