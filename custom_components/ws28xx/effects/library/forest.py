"""Sunlight falls through leaves that stir in the wind."""

from ws28xx import *

effect(palette="Forest", tags=["calm", "nature"])
sunlight = slider("Sunlight", 0, 1, default=0.5)


def pixel(x, t, n):
    place = x * sqrt(n)
    gust = noise(place / 6 - t / 3, t / 5)
    boughs = noise(place / 2, t / 12)
    leaves = noise(place * 1.7 + gust * wave(t / 1.7) * 1.2, t / 6)
    return gradient(0.05 + boughs * 0.3 + ease_in(leaves) * (0.2 + sunlight))
