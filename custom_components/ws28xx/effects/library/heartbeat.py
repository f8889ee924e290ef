"""A resting heart beats twice, and the pulse spreads from the middle."""

from ws28xx import *

effect(tags=["signal"], color2_label="Background")
glow = slider("Glow", 0, 0.6, default=0.25)


def beat(age):
    return ramp(age, 0, 0.06) * ease(ramp(age, 0.3, 0.06))


def pixel(x, t):
    away = abs(x - 0.5)
    age = frac(t / 1.3 - away * 0.25 + 0.06)
    pulse = max(beat(age), beat(age - 0.26) * 0.75) * (1 - away * 0.6)
    return mix(color2, palette(t / 20), mix(glow, 1, pulse))
