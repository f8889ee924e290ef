"""Clouds drift across a summer sky."""

from ws28xx import *

effect(palette="Sky", tags=["calm", "nature"])
cover = slider("Cover", 0, 1, default=0.5)


def pixel(x, t, n):
    place = x * sqrt(n) / 3 - t / 7
    vapor = noise(place, t / 30) * 0.7 + noise(place * 3, t / 9) * 0.3
    return gradient(ease((vapor + (cover * 0.8 - 0.72)) * 2))
