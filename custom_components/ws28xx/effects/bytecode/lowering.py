"""From the graph's 64-bit numbers to instructions on 32-bit registers.

A long number has a low word and a high one. The low word is the number modulo 65536, which is
all that a wave, a palette or a hash looks at, so most effects never work out a high word for
each pixel.
"""

import math
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from ..formats import INPUT_TIME, INPUT_TIME_HIGH
from ..graph.arithmetic import scales_exactly
from ..graph.numbers import ONE, SHORT_LIMIT, Number
from .instructions import Code, Word

# What multiply_small can take.
_SMALL = 128 * ONE

type _Words = tuple[Word, ...]


def lower(results: Sequence[Number]) -> list[Word]:
    """Return words for these short numbers. Each leads back to the instructions that make it."""
    return _Lowering(results).run()


class _Lowering:
    def __init__(self, results: Sequence[Number]) -> None:
        self.results = results
        self.code = Code()
        self.words: dict[Number, _Words] = {}
        self.uses = Counter(results)
        pending = list(self.uses)
        while pending:
            for arg in pending.pop().args:
                if arg not in self.uses:
                    pending.append(arg)
                self.uses[arg] += 1
        self.numbers = sorted(self.uses, key=lambda number: number.order)
        self.needs_high: set[Number] = set()
        for number in reversed(self.numbers):
            if number in self.needs_high or _reads_high_words(number):
                self.needs_high.update(arg for arg in number.args if arg.is_long)

    def run(self) -> list[Word]:
        for number in self.numbers:
            self.words[number] = self._lower(number)
        return [self.low(number) for number in self.results]

    def low(self, number: Number) -> Word:
        return self.words[number][0]

    def both(self, *numbers: Number) -> _Words:
        zero = self.code.constant(0)
        return tuple(
            word for n in numbers for word in (self.low(n), self.words[n][1] if n.is_long else zero)
        )

    def _lower(self, n: Number) -> _Words:
        emit, constant = self.code.emit, self.code.constant
        lows = [self.low(arg) for arg in n.args]
        long = n in self.needs_high
        words: _Words
        match n.op:
            case "constant":
                words = self._constant(n.low)
            case "time":
                words = Word(register=INPUT_TIME), Word(register=INPUT_TIME_HIGH)
            case "input":
                words = (Word(register=int(n.detail)),)
            case "copy":
                words = self.words[n.args[0]]
            case "add":
                words = self._add(*n.args, long=long)
            case "scale":
                words = self._scale(n.args[0], n.detail, long=long)
            case "multiply":
                words = self._multiply(*n.args, long=long)
            case "divide" | "modulo":
                words = self._divide(n.op, *n.args)
            case "wrap":
                words = emit("mask", *lows, constant(int(n.detail)))
            case "floor":
                words = emit("mask", *lows, constant(-ONE))
                words += self.both(*n.args)[1:] if long else ()
            case "select":
                words = emit("select", *lows)
                words += emit("select", lows[0], *self.both(*n.args[1:])[1::2]) if long else ()
            case "saturate":
                words = emit("saturate", *self.both(*n.args))
            case _:
                words = (emit(n.op, *lows)[int(n.detail)],)
        return words

    def _constant(self, raw: int) -> _Words:
        return self.code.constant(raw), self.code.constant((raw + 2**31) >> 32)

    def _add(self, a: Number, b: Number, *, long: bool) -> _Words:
        for first, second in ((a, b), (b, a)):
            if second.op == "scale" and second.detail == -1:
                if long and second.is_long == second.args[0].is_long:
                    return self.code.emit("long_subtract", *self.both(first, second.args[0]))
                if not long:
                    return self.code.emit("subtract", self.low(first), self.low(second.args[0]))
        if long:
            return self.code.emit("long_add", *self.both(a, b))
        for product, other in ((a, b), (b, a)):
            if factors := self._small_factors(product):
                return self.code.emit("multiply_add", *factors, self.low(other))
        return self.code.emit("add", self.low(a), self.low(b))

    def _small_factors(self, n: Number) -> _Words | None:
        """Return the factors of a product that can be merged into the one sum that uses it."""
        if self.uses[n] > 1 or not n.varies or any(arg.reach >= _SMALL for arg in n.args):
            return None
        if n.op == "multiply":
            return self.low(n.args[0]), self.low(n.args[1])
        raw = n.detail * ONE
        if n.op == "scale" and raw.denominator == 1 and abs(raw) < _SMALL:
            return self.low(n.args[0]), self.code.constant(int(raw))
        return None

    def _scale(self, a: Number, factor: Fraction, *, long: bool) -> _Words:
        emit, constant = self.code.emit, self.code.constant
        raw = factor * ONE
        fits = raw.denominator == 1 and abs(raw) <= SHORT_LIMIT
        if fits and factor.denominator == 1 and not long:
            return emit("multiply_whole", self.low(a), constant(int(raw)))
        if fits and a.varies and (long or a.is_long):
            return self._long_product(a, self._constant(int(raw)), long=long)
        if not (long or a.is_long) and abs(raw) < SHORT_LIMIT - ONE:
            # The fraction stays clear of the ends of its range, where shrink() would wrap.
            whole = math.floor(factor + Fraction(1, 2))
            fraction = math.ceil((factor - whole) * 2**32)
            if fits and a.reach < _SMALL and abs(raw) < _SMALL:
                return emit("multiply_small", self.low(a), constant(int(raw)))
            if fits:
                return emit("multiply", self.low(a), constant(int(raw)))
            if abs(fraction) <= SHORT_LIMIT and (a.varies or scales_exactly(a, factor)):
                if whole == 0:
                    return emit("shrink", self.low(a), constant(fraction))
                return emit("scale", self.low(a), constant(whole * ONE), constant(fraction))
        ratio = constant(factor.numerator), constant(factor.denominator)
        return emit("long_scale", *self.both(a), *ratio)

    def _multiply(self, a: Number, b: Number, *, long: bool) -> _Words:
        if b.is_long:
            a, b = b, a
        if b.is_long:
            return self.code.emit("long_multiply", *self.both(a, b))
        for number, whole in ((a, b), (b, a)):
            if _is_short_whole(whole) and not long:
                return self.code.emit("multiply_whole", self.low(number), self.low(whole))
        if long or a.is_long:
            return self._long_product(a, self.both(b), long=long)
        name = "multiply_small" if max(a.reach, b.reach) < _SMALL else "multiply"
        return self.code.emit(name, self.low(a), self.low(b))

    def _long_product(self, a: Number, short: _Words, *, long: bool) -> _Words:
        if not a.is_long:
            return self.code.emit("multiply_wide", self.low(a), short[0])
        if long:
            return self.code.emit("long_multiply", *self.both(a), *short)
        return self.code.emit("multiply_low", *self.both(a), short[0])

    def _divide(self, op: str, a: Number, b: Number) -> _Words:
        if a.is_long or b.is_long:
            return self.code.emit(f"long_{op}", *self.both(a, b))
        if op == "divide" and b.whole and b.low >= 0:
            op = "divide_whole"
        return self.code.emit(op, self.low(a), self.low(b))


def _is_short_whole(n: Number) -> bool:
    return n.whole and not n.is_long


def _reads_high_words(n: Number) -> bool:
    """Whether even a number's low word depends on its arguments' high words."""
    if n.op == "scale":
        return n.detail.denominator > 1 or abs(n.detail) * ONE > SHORT_LIMIT
    if n.op == "multiply":
        return not any(map(_is_short_whole, n.args))
    return n.op in {"divide", "modulo", "saturate"}
