"""All that is built into the ws28xx effect language.

Keep this file beside your effects and start each with `from ws28xx import *`, and your editor
will complete these names and explain them.
"""

import builtins
from collections.abc import Iterable, Sequence
from typing import Final

# The name int is taken by a function below.
type _Whole = builtins.int

class Color:
    """Red, green and blue, each from 0 to 1. Add colours, and multiply one to dim it."""

    r: Final[float]
    g: Final[float]
    b: Final[float]
    def __add__(self, other: Color | float) -> Color: ...
    def __radd__(self, other: float) -> Color: ...
    def __sub__(self, other: Color | float) -> Color: ...
    def __rsub__(self, other: float) -> Color: ...
    def __mul__(self, other: Color | float) -> Color: ...
    def __rmul__(self, other: float) -> Color: ...
    def __truediv__(self, other: Color | float) -> Color: ...

# Settings

def effect(
    *,
    name: str = "",
    palette: str = "",
    flashes: bool = False,
    tags: Sequence[str] = (),
    aliases: Sequence[str] = (),
    color2: Color | None = None,
    color3: Color | None = None,
    color2_label: str = "",
    color3_label: str = "",
) -> None:
    """Describes the effect: its `name` if not the file's, the `palette` that it starts with,
    whether it `flashes` more than three times a second, the `tags` and the other names (`aliases`)
    that find it, and its own second and third colour, with what each is for.
    """

def slider(label: str, low: float, high: float, default: float, step: float = 0) -> float:
    """Adds a slider that runs from `low` to `high`, and gives its value. It moves smoothly,
    unless it has a `step`.
    """

# Colours

def palette(position: float) -> Color:
    """The chosen palette as a loop: its last colour blends into its first, once for each 1."""

def gradient(level: float) -> Color:
    """The chosen palette as a scale, from its first colour at 0 to its last at 1."""

def rgb(red: float, green: float, blue: float) -> Color:
    """A colour from its parts, each from 0 to 1."""

def hsv(hue: float, saturation: float = 1, value: float = 1) -> Color:
    """A colour from the wheel, which goes round once for each 1 of `hue`, starting at red."""

def hex_color(code: str) -> Color:
    """A colour as the web writes it, such as `"#ff8800"`."""

def hue(color: Color) -> float:
    """Where a colour is on the wheel, from 0 to 1. A grey gives 0."""

light_color: Final[Color]
"""The colour that the light is set to, at full brightness."""

color2: Final[Color]
"""The light's second colour. Until it is given one, this is the effect's own, or else black."""

color3: Final[Color]
"""The light's third colour. Until it is given one, this is the effect's own, or else white."""

BLACK: Final[Color] = rgb(0, 0, 0)
WHITE: Final[Color] = rgb(1, 1, 1)
RED: Final[Color] = rgb(1, 0, 0)
ORANGE: Final[Color] = rgb(1, 0.5, 0)
YELLOW: Final[Color] = rgb(1, 1, 0)
GREEN: Final[Color] = rgb(0, 1, 0)
CYAN: Final[Color] = rgb(0, 1, 1)
BLUE: Final[Color] = rgb(0, 0, 1)
PURPLE: Final[Color] = rgb(0.6, 0, 1)
MAGENTA: Final[Color] = rgb(1, 0, 1)
PINK: Final[Color] = rgb(1, 0.4, 0.6)

# Waves

def wave(phase: float) -> float:
    """Swells smoothly from 0 to 1 and back, once for each 1 of `phase`."""

def triangle(phase: float) -> float:
    """Goes straight from 0 to 1 and back, once for each 1 of `phase`."""

def square(phase: float, duty: float = 0.5) -> float:
    """1 for the first `duty` of each 1 of `phase`, and 0 for the rest."""

def frac(value: float) -> float:
    """The part after the point: it climbs from 0 to 1, and starts again."""

# Shapes

def spot(x: float, center: float, width: float = 0) -> float:
    """A soft spot of light: 1 at `center`, and 0 from `width` away. It is never narrower than a
    pixel, so it glides along any strip.
    """

def fill(x: float, level: float) -> float:
    """A bar: 1 below `level` and 0 above it, with the pixel at its end lit in part."""

# Chance

def hash(value: float, /, *more: float) -> float:
    """A random number from 0 to just under 1, always the same for the same values."""

def noise(a: float, b: float | None = None, c: float | None = None) -> float:
    """Wanders smoothly between 0 and 1, turning about once for each 1 of `a`, `b` or `c`. It is
    quickest with the place first and the time last.
    """

# Blending and easing

def mix[T: (float, Color)](start: T, end: T, amount: float) -> T:
    """Goes from `start` to `end`, numbers or colours, as `amount` goes from 0 to 1."""

def ramp(value: float, start: float, end: float) -> float:
    """Goes from 0 to 1 as `value` goes from `start` to `end`, and no further."""

def clamp[T: (float, Color)](value: T, low: float = 0, high: float = 1) -> T:
    """Keeps a number or a colour between `low` and `high`."""

def ease(amount: float) -> float:
    """Goes from 0 to 1 as `amount` does, but starts and ends gently."""

def ease_in(amount: float) -> float:
    """Goes from 0 to 1 as `amount` does, but starts gently."""

def ease_out(amount: float) -> float:
    """Goes from 0 to 1 as `amount` does, but ends gently."""

# Mathematics

def min[T: (float, Color)](first: T | Iterable[T], /, *more: T) -> T:
    """The smallest of several values or of a list. For colours, of each of their parts."""

def max[T: (float, Color)](first: T | Iterable[T], /, *more: T) -> T:
    """The largest of several values or of a list. For colours, of each of their parts."""

def abs(value: float, /) -> float:
    """The distance from 0."""

def floor(value: float, /) -> _Whole:
    """Rounds down."""

def ceil(value: float, /) -> _Whole:
    """Rounds up."""

def round(value: float, /) -> _Whole:
    """Rounds to the nearest whole number. A half goes up."""

def int(value: float, /) -> _Whole:
    """Rounds towards 0."""

def sqrt(value: float, /) -> float:
    """The square root of a number up to 32767. A negative one gives 0."""

def exp(value: float, /) -> float:
    """E to the power of `value`. The result stops at 32768."""

def log(value: float, /) -> float:
    """The natural logarithm of a number up to 32767. It is never less than -11.09."""

def sin(radians: float, /) -> float:
    """The sine, from -1 to 1."""

def cos(radians: float, /) -> float:
    """The cosine, from -1 to 1."""

def atan2(y: float, x: float, /) -> float:
    """The direction of the point (`x`, `y`) in radians, from -pi to pi, as in Python."""

def hypot(x: float, y: float, /, *more: float) -> float:
    """How far the point (`x`, `y`) is from 0. The result stops at 32768."""

pi: Final[float] = 3.141592653589793
tau: Final[float] = 6.283185307179586

# Lists

def range(start: _Whole, stop: _Whole | None = None, step: _Whole = 1, /) -> Sequence[_Whole]:
    """Whole numbers to loop over, as in Python. They must be fixed, so not from a slider."""

def len(items: Sequence[object], /) -> _Whole:
    """How many items a list has."""

def enumerate[T](items: Iterable[T], /) -> Sequence[tuple[_Whole, T]]:
    """Pairs each item of a list with its place, from 0."""

def sum[T: (float, Color)](items: Iterable[T], /) -> T:
    """Adds up a list of numbers or of colours."""
