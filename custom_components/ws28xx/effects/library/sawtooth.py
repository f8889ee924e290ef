"""Ramps of light, each with a sharp front, march along the strip."""

from ws28xx import *

effect(palette="Amethyst", tags=["chase"], aliases=["Saw"], color2_label="Background")
length = slider("Length", 0.4, 4, default=1.2)


def pixel(x, t, n):
    teeth = sqrt(n) / 2 / length
    behind = frac(t / 1.1 - x * teeth)
    level = min(behind * min(n / teeth, 100), 1 - behind)
    return mix(color2, gradient(level), level * 3)
