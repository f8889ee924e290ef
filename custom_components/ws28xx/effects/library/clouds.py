"""Clouds drift across a summer sky."""

from ws28xx import *

effect(palette="Sky", tags=["calm", "nature"])
cover = slider("Cover", 0, 1, default=0.5)


def pixel(x, t, n):
    place = x * (1.5 + sqrt(n) / 4) - t / 7
    # The wave sees to it that even a short strip has a cloud and a gap in view.
    vapor = wave(place * 0.6) * 0.3 + noise(place, t / 30) * 0.45 + noise(place * 3, t / 9) * 0.25
    return gradient(ease((vapor + (cover * 0.8 - 0.72)) * 2.3))
