"""A bar shoots along the strip, holds and goes out, to point the way."""

from ws28xx import *

effect(tags=["signal", "chase"], aliases=["Indicator"], color2_label="Background")
sweep = slider("Sweep", 0.1, 0.7, default=0.4)


def pixel(x, t, n):
    age = frac(t / 1.3 + 0.1)
    bar = clamp((age / sweep - frac(x * ceil(n / 150))) * 30)
    return mix(color2, palette(x), bar * ramp(age, 0.85, 0.75))
