"""A heart beats twice in the middle, and each beat sends a pulse out to the ends."""

from ws28xx import *

effect(tags=["signal"], aliases=["Pulse"], color2_label="Background")
glow = slider("Glow", 0, 0.6, default=0.25)


def pixel(x, t, n):
    away = abs(x - 0.5) * 2
    age = frac(t / 1.3 + 0.06)
    size = 0.15 + max(ramp(age, 0.22, 0) * 0.25, ramp(age, 0.5, 0.24) * (age > 0.24) * 0.16)
    heart = ease(spot(away, 0, size + 1 / n) * 1.6)
    width = 0.09 + 1 / n
    pulses = max(spot(away, 0.2 + age * 1.3, width), spot(away, age * 1.3 - 0.11, width) * 0.7)
    return mix(color2, palette(t / 20), max(heart, pulses, glow * 0.8))
