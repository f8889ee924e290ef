"""Pleats of colour are squeezed together and pulled apart."""

from ws28xx import *

effect(palette="Sunset", tags=["colorful", "lively"], aliases=["Slinky"])
squeeze = slider("Squeeze", 0.1, 0.85, default=0.55)


def pixel(x, t, n):
    width = 1 - wave(t / 3.4) * squeeze
    middle = 0.5 + (1 - width) * (wave(t / 8.3) - 0.5)
    along = (x - middle) * (1 / width) + 0.5
    inside = clamp(min(along, 1 - along) * n + 0.5)
    return gradient(along) * (inside * (1 - wave(along * ceil(sqrt(n) / 1.5)) * 0.8))
