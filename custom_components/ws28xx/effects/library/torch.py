"""One tall flame leaps from the start of the strip. It suits a strip that stands upright."""

from ws28xx import *

effect(palette="Fire", tags=["fire"], aliases=["Fire 2012", "Flame"])
height = slider("Height", 0.2, 1.4, default=0.8)


def pixel(x, t):
    tongues = noise(x * 5 - t * 2.5, t) * 0.7 + noise(x * 13 - t * 5, t * 2) * 0.3
    heat = 0.9 - x * (1 / height) * (1.6 - tongues * 1.5) + (tongues - 0.5) * 0.3
    return gradient(heat) * ramp(heat, -0.1, 0.15)
