"""A drop swells, falls to the start of the strip, and splashes."""

from ws28xx import *

effect(
    palette="Ice",
    tags=["nature", "calm"],
    aliases=["Dripping"],
    color2=hex_color("#000818"),
    color2_label="Background",
)
size = slider("Size", 0.01, 0.15, default=0.04)


def pixel(x, t, n):
    taps = ceil(n / 120)
    height = frac(x * taps)
    age = frac(t / 3.2 + floor(x * taps) * 0.382 + 0.3)
    reach = size + taps / n
    fall = ease_in(ramp(age, 0.4, 0.75))
    splash = ramp(age, 0.75, 1)
    drop = 1 - fall + splash * (1 - splash) * 0.7
    water = clamp(1.2 - abs(height - drop) * (1 / reach)) * min(age * 2.5, 1 - splash)
    wet = max(water, clamp(1 - (1 - height) * (1 / reach)) * 0.6)
    return mix(color2, gradient(wet), wet * 1.5)
