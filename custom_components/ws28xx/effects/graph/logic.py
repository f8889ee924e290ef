"""Comparisons and choices. True is 1 and false is 0."""

from .arithmetic import Arithmetic
from .numbers import ONE, SHORT_LIMIT, UNIT, Number, proven


class Logic(Arithmetic):
    """Adds what picks between numbers. Both sides of a choice are always worked out."""

    def saturate(self, a: Number) -> Number:
        """Limit a number to what one register holds."""
        if not a.is_long:
            return a
        low, high = (max(-SHORT_LIMIT, min(end, SHORT_LIMIT)) for end in (a.low, a.high))
        return self.node("saturate", (a,), (low, high))

    def _comparable(self, a: Number, b: Number) -> tuple[Number, Number]:
        """Return short numbers that compare as these do."""
        if min(a.reach, b.reach) < SHORT_LIMIT or not (a.is_long or b.is_long):
            return self.saturate(a), self.saturate(b)
        return self.saturate(self.subtract(a, b)), self.zero

    def less(self, a: Number, b: Number) -> Number:
        """Return a < b."""
        if a.constant is not None and b.constant is not None:
            return self.constant(a.constant < b.constant)
        if a.high < b.low or a.low >= b.high or a is b:
            return self.constant(a.high < b.low)
        return self.node("less", self._comparable(a, b), UNIT, whole=True)

    def equal(self, a: Number, b: Number) -> Number:
        """Return a == b."""
        if a is b or (a.constant is not None and b.constant is not None):
            return self.constant(a is b)
        if a.high < b.low or a.low > b.high:
            return self.zero
        return self.node("equal", self._comparable(a, b), UNIT, whole=True)

    def invert(self, a: Number) -> Number:
        """Return not a."""
        return self.equal(a, self.zero)

    def select(self, condition: Number, yes: Number, no: Number) -> Number:
        """Return yes if condition else no."""
        if condition.constant is not None:
            return yes if condition.constant else no
        if condition.op == "equal" and condition.args[1] is self.zero:
            condition, yes, no = condition.args[0], no, yes
        if yes is no:
            return yes
        if condition.is_boolean and yes in {self.one, condition} and no in {self.zero, condition}:
            return condition
        bounds = (min(yes.low, no.low), max(yes.high, no.high))
        # Only the condition's truth matters, so one that glides must not make the result glide.
        if condition.glides or condition.is_long:
            condition, yes, no = self.invert(condition), no, yes
        return self.node("select", (condition, yes, no), bounds, whole=yes.whole and no.whole)

    def minimum(self, a: Number, b: Number) -> Number:
        """Return the smaller."""
        if a.high <= b.low or b.high <= a.low:
            return b if self.less(b, a) is self.one or a.high > b.low else a
        return self._extreme("minimum", a, b, (min(a.low, b.low), min(a.high, b.high)))

    def maximum(self, a: Number, b: Number) -> Number:
        """Return the larger."""
        if a.high <= b.low or b.high <= a.low:
            return a if self.less(b, a) is self.one or a.high > b.low else b
        return self._extreme("maximum", a, b, (max(a.low, b.low), max(a.high, b.high)))

    def _extreme(self, op: str, a: Number, b: Number, bounds: tuple[int, int]) -> Number:
        if max(-bounds[0], bounds[1]) <= SHORT_LIMIT:
            args = (self.saturate(a), self.saturate(b))
            return self.node(op, args, bounds, whole=a.whole and b.whole)
        yes, no = (a, b) if op == "minimum" else (b, a)
        return proven(self.select(self.less(a, b), yes, no), bounds)

    def clamp(self, a: Number, low: Number, high: Number) -> Number:
        """Return min(max(a, low), high)."""
        if not (low.is_long or high.is_long):
            a = self.saturate(a)
        if low is self.zero and high is self.one and a.low < 0 and a.high > ONE:
            return self.node("unit", (a,), UNIT, whole=a.whole)
        return self.minimum(self.maximum(a, low), high)

    def unit(self, a: Number) -> Number:
        """Limit to 0..1."""
        return self.clamp(a, self.zero, self.one)

    def absolute(self, a: Number) -> Number:
        """Return the distance from zero."""
        negative = self.less(a, self.zero)
        if negative.constant is not None or a.is_long or a.high <= 0:
            flipped = self.negate(a)
            if a.high <= 0 and a.constant is None:
                return flipped
            return proven(self.select(negative, flipped, a), (0, a.reach))
        return self.node("absolute", (a,), (0, a.reach), whole=a.whole)
