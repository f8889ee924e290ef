"""A steady light, with a sheen that moves over it as over silk."""

from ws28xx import *

effect(tags=["calm"], color2_label="Background")
depth = slider("Depth", 0.1, 0.9, default=0.5)


def pixel(x, t, n):
    place = x * sqrt(n)
    folds = wave(place * 0.6 + noise(place / 3, t / 3) * 2.5 - t / 5)
    color = palette(t / 36)
    return mix(color, mix(color, color2, depth), folds)
