"""An effect as a graph of operations on numbers, each with bounds that it can never leave.

A number has 64 bits, of which 16 are fractional. The bounds show which numbers fit one of the
machine's 32-bit registers, and that none can overflow.
"""

from dataclasses import dataclass
from fractions import Fraction

from ..errors import UnplacedError
from ..limits import MAX_STEPS

ONE = 1 << 16
SHORT_LIMIT = 2**31 - 1
_LONG_LIMIT = 2**63 - 1
# Constants are exact fractions, short of this.
_MAX_DENOMINATOR = 10**18
# Operations whose results move only in steps.
_STEPPED = frozenset({"floor", "less", "equal", "hash"})
# Operations that give a pixel's place on a matrix, and all that tell one pixel from another.
_PLACES = frozenset({"place_x", "place_y", "place_z"})
OF_THE_PIXEL = _PLACES | {"index", "position"}

type Bounds = tuple[int, int]
UNIT: Bounds = (0, ONE)


@dataclass(eq=False, slots=True)
class Number:
    """The result of one operation. Equal computations are the same object."""

    op: str
    args: tuple[Number, ...]
    # A constant's value, a scale's factor, an input's register or a colour's channel.
    detail: Fraction
    # Bounds, in 65536ths.
    low: int
    high: int
    whole: bool
    # Whether it differs from pixel to pixel.
    varies: bool
    # Which of a matrix's places it is made from.
    places: frozenset[str]
    # Whether it changes smoothly with time, and whether it does so without end.
    glides: bool
    grows: bool
    # Its place in the graph, which is after its arguments.
    order: int

    @property
    def constant(self) -> Fraction | None:
        """The value, if the compiler knows it."""
        return self.detail if self.op == "constant" else None

    @property
    def reach(self) -> int:
        """The furthest that it gets from zero."""
        return max(-self.low, self.high)

    @property
    def is_long(self) -> bool:
        """Whether it can need two registers."""
        return self.reach > SHORT_LIMIT

    @property
    def is_boolean(self) -> bool:
        """Whether it is always 0 or 1."""
        return self.whole and self.within(UNIT)

    def within(self, bounds: Bounds) -> bool:
        """Whether it always stays inside these bounds."""
        return bounds[0] <= self.low and self.high <= bounds[1]


class Graph:
    """Makes numbers, each only once, and keeps the compiler's work within its limit."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, tuple[Number, ...], Fraction], Number] = {}
        self._steps = 0
        self.zero = self.constant(0)
        self.one = self.constant(1)

    def spend(self, steps: int = 1) -> None:
        """Count some work."""
        self._steps += steps
        if self._steps > MAX_STEPS:
            raise UnplacedError(
                "The effect is too large once its loops and calls are written out. "
                "Use fewer or shorter loops."
            )

    def constant(self, value: Fraction | float) -> Number:
        """Make a number that the compiler knows."""
        if not -_LONG_LIMIT < value * ONE < _LONG_LIMIT - ONE:
            raise UnplacedError("This number is too large. Keep it under 100 million million.")
        # A float stands for the decimal that was typed, so that 0.1 is a tenth.
        exact = Fraction(repr(value)) if isinstance(value, float) else Fraction(value)
        exact = exact.limit_denominator(_MAX_DENOMINATOR)
        raw = (exact * 2 * ONE + 1) // 2
        return self.node("constant", (), (raw, raw), detail=exact, whole=exact.denominator == 1)

    def node(
        self,
        op: str,
        args: tuple[Number, ...],
        bounds: Bounds,
        *,
        detail: Fraction | int = 0,
        whole: bool = False,
    ) -> Number:
        """Make the result of an operation, with no simplifying but what its bounds allow."""
        self.spend()
        key = (op, args, Fraction(detail))
        if known := self._numbers.get(key):
            return known
        low, high = bounds
        if whole:
            low, high = -(-low // ONE) * ONE, high // ONE * ONE
        if low == high and op != "constant":
            return self.constant(Fraction(low, ONE))
        reach = max(-low, high)
        grows = op == "time" or any(arg.grows for arg in (args[1:] if op == "modulo" else args))
        if reach > _LONG_LIMIT:
            raise UnplacedError(_OUTGROWS if grows else _OVERFLOWS)
        number = self._numbers[key] = Number(
            *key,
            low=low,
            high=high,
            whole=whole,
            varies=op in OF_THE_PIXEL or any(arg.varies for arg in args),
            places=(_PLACES & {op}).union(*(arg.places for arg in args)),
            glides=op == "time" or (op not in _STEPPED and any(arg.glides for arg in args)),
            grows=grows and reach > SHORT_LIMIT,
            order=len(self._numbers),
        )
        return number


def proven(number: Number, bounds: Bounds) -> Number:
    """Record bounds that follow from how a number was made, and that its operation cannot see."""
    if number.constant is None:
        number.low, number.high = max(number.low, bounds[0]), min(number.high, bounds[1])
        number.grows &= number.is_long
    return number


_OUTGROWS = (
    "As t grows, this would become too large to keep exact. Make the time repeat, as in t % 60, "
    "or stop, as in min(t, 60), and divide it only by what cannot be near 0."
)
_OVERFLOWS = (
    "This could become too large to keep exact. Limit its parts with clamp(), "
    "and divide only by what cannot be near 0, as in max(size, 0.01)."
)
