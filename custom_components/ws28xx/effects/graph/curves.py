"""Powers, waves and the like: the machine's operations beyond arithmetic, and their bounds."""

import math
from fractions import Fraction

from ..errors import UnplacedError
from .logic import Logic
from .numbers import ONE, SHORT_LIMIT, UNIT, Number

_LOG2_E = Fraction(math.log2(math.e))
_LARGEST_LOG2 = 15
_LARGEST_WHOLE_POWER = 64
# The machine's tables are good to far better than this, as a ratio and in steps.
_SLACK = 1.01
_SLACK_STEPS = 4


class Curves(Logic):
    """The whole of the graph's algebra."""

    def wave(self, turns: Number) -> Number:
        """Return (1 - cos(2 pi turns)) / 2."""
        if turns.constant is not None:
            return self.constant(round((1 - math.cos(math.tau * (turns.constant % 1))) / 2, 15))
        return self.node("wave", (turns,), UNIT)

    def square_root(self, a: Number) -> Number:
        """Return the square root, or 0 for a negative number."""
        if a.constant is not None:
            return self.constant(math.sqrt(max(float(a.constant), 0)))
        a = self._short(a, "sqrt()")
        low, high = (math.isqrt(max(end, 0) * ONE) for end in (a.low, a.high))
        return self.node("square_root", (a,), (max(low - 1, 0), high))

    def hypotenuse(self, a: Number, b: Number) -> Number:
        """Return the square root of a * a + b * b, up to what one register holds."""
        a, b = self.saturate(a), self.saturate(b)
        if a.constant is not None and b.constant is not None:
            return self.constant(math.hypot(a.constant, b.constant))
        least = max(a.low, -a.high, b.low, -b.high, 0)
        most = min(int(math.hypot(a.reach, b.reach) * _SLACK) + _SLACK_STEPS, SHORT_LIMIT)
        return self.node("hypotenuse", (a, b), (least, most))

    def direction(self, a: Number, b: Number) -> Number:
        """Return atan2(a, b) in turns."""
        if a.constant is not None and b.constant is not None:
            return self.constant(Fraction(math.atan2(a.constant, b.constant)) / Fraction(math.tau))
        return self.node("direction", (self.saturate(a), self.saturate(b)), (-ONE // 2, ONE // 2))

    def exp(self, a: Number) -> Number:
        """Return e ** a, up to what one register holds."""
        if a.constant is not None:
            return self.constant(_exp2(a.constant * _LOG2_E))
        reach = self.constant(_LARGEST_LOG2 + 1)
        if a.reach > SHORT_LIMIT // 2:
            a = self.clamp(a, self.negate(reach), reach)
        power = self.scale(a, _LOG2_E)
        return self.node("exp2", (power,), (0, _most(Fraction(power.high, ONE))))

    def log(self, a: Number) -> Number:
        """Return the natural logarithm. Anything less counts as the smallest positive number."""
        if a.constant is not None:
            return self.constant(math.log(max(float(a.constant), 1 / ONE)))
        a = self._short(a, "log()")
        low, high = (int(math.log2(max(end, 1) / ONE) * ONE) for end in (a.low, a.high))
        bounds = (low - 2 * _SLACK_STEPS, high + _SLACK_STEPS)
        return self.scale(self.node("log2", (a,), bounds), 1 / _LOG2_E)

    def power(self, base: Number, exponent: Number) -> Number:
        """Return base ** exponent. Unless that is a whole constant, a negative base counts as 0."""
        times = exponent.constant
        if times is not None and exponent.whole and abs(times) <= _LARGEST_WHOLE_POWER:
            product = self._whole_power(base, abs(int(times)))
            return product if times >= 0 else self.divide(self.one, product)
        if times == Fraction(1, 2):
            return self.square_root(base)
        if times is not None and base.constant is not None:
            return self.constant(_exp2(math.log2(base.constant) * times) if base.low > 0 else 0)
        base, exponent = self._short(base, "**"), self.saturate(exponent)
        logs = [math.log2(max(end, 1) / ONE) for end in (base.low, base.high)]
        most = max(
            # The logarithm's error is multiplied too. It never has the wrong sign.
            log * end / ONE + (abs(end) * _SLACK_STEPS / ONE**2 if log else 0)
            for log in logs
            for end in (exponent.low, exponent.high)
        )
        return self.node("power", (base, exponent), (0, max(_most(most), ONE)))

    def _whole_power(self, base: Number, times: int) -> Number:
        if times == 0:
            return self.one
        half = self._whole_power(base, times // 2)
        square = self.multiply(half, half)
        return self.multiply(square, base) if times % 2 else square

    def _short(self, a: Number, user: str) -> Number:
        if a.high > SHORT_LIMIT:
            raise UnplacedError(
                f"{user} takes numbers up to 32767, and this one could be larger. "
                "Limit it, as in min(value, 1000)."
            )
        return self.saturate(a)


def _exp2(power: Fraction | float) -> float:
    return min(math.exp2(min(power, _LARGEST_LOG2)), SHORT_LIMIT / ONE)


def _most(power: Fraction | float) -> int:
    """Bound what the machine gives for 2 ** power."""
    most = min(int(_exp2(power) * _SLACK * ONE) + _SLACK_STEPS, SHORT_LIMIT)
    return min(most, ONE) if power <= 0 else most
