"""Stretches of the strip melt into new colours, each in its own time."""

from ws28xx import *

effect(palette="Tropical", tags=["calm", "colorful"], aliases=["Dynamic"])
size = slider("Size", 0.3, 3, default=1)


def pixel(x, t, n):
    place = x * (sqrt(n) / 1.3 / size)
    left = noise(floor(place), t / 4)
    right = noise(floor(place) + 1, t / 4)
    return mix(palette(left * 1.4), palette(right * 1.4), ease(frac(place) * 2 - 1))
