"""An effect's sliders. A node holds each as a fraction, and the bytecode gives it its range."""

import math
from dataclasses import dataclass
from fractions import Fraction

from .errors import UnplacedError
from .formats import INPUT_SLIDERS
from .graph.curves import Curves
from .graph.numbers import ONE, SHORT_LIMIT, UNIT, Number

# A smooth slider moves in this many steps, so that a percentage with two decimals is exact.
MAX_STEPS = 10_000


@dataclass(frozen=True)
class Slider:
    """A setting of an effect's own. A step of 0 means that it moves smoothly."""

    label: str
    minimum: float
    maximum: float
    default: float
    step: float

    def fraction(self, value: float) -> int:
        """Return what a node holds for a value: from 0 to 65536."""
        share = (value - self.minimum) / (self.maximum - self.minimum)
        return round(min(max(share, 0), 1) * ONE)

    def value(self, fraction: int) -> float:
        """Return the value that the effect sees for what a node holds."""
        if fraction == self.fraction(self.default):
            return self.default
        span = self.maximum - self.minimum
        steps = round(span / self.step) if self.step else MAX_STEPS
        return round(self.minimum + span * ((fraction * steps + ONE // 2) // ONE) / steps, 10)


def make_slider(
    graph: Curves, place: int, label: str, figures: tuple[Fraction, ...]
) -> tuple[Slider, Number]:
    """Check a slider's low, high, default and step, and return it with its value."""
    low, high, default, step = figures
    if not low < high or max(-low, high) * ONE > SHORT_LIMIT:
        raise UnplacedError("Give a slider a low end under its high end, both within ±32767.")
    if not low <= default <= high:
        raise UnplacedError(f"Give this slider a default from {float(low):g} to {float(high):g}.")
    steps = (high - low) / step if step else Fraction(MAX_STEPS)
    if step and (steps.denominator > 1 or not 0 < steps <= MAX_STEPS or (default - low) % step):
        raise UnplacedError(
            "Choose a step that leads from the slider's low end to its default and its high end, "
            f"in at most {MAX_STEPS} steps."
        )
    slider = Slider(label, *map(float, figures))
    step = (high - low) / steps

    fraction = graph.node("input", (), UNIT, detail=INPUT_SLIDERS + place)
    taken = graph.floor(graph.add(graph.scale(fraction, steps), graph.constant(0.5)))
    # Count in units that make both figures whole, then divide once, rounding as a constant is.
    units = min(math.lcm(low.denominator, step.denominator), SHORT_LIMIT)
    half = Fraction(units // 2, ONE)
    count = graph.add(graph.scale(taken, step * units), graph.constant(low * units + half))
    value = graph.scale(count, Fraction(1, units))
    if (default - low) % step:
        at_default = graph.equal(
            fraction, graph.constant(Fraction(slider.fraction(slider.default), ONE))
        )
        value = graph.select(at_default, graph.constant(default), value)
    # Kept apart, so that no later product is merged into this division and rounded another way.
    return slider, graph.node("copy", (value,), (value.low, value.high), whole=value.whole)
