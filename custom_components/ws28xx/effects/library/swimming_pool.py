"""Threads of sunlight dance on the floor of a pool."""

from ws28xx import *

effect(palette="Lagoon", tags=["calm", "nature"], aliases=["Lake", "Underwater"])
sunlight = slider("Sunlight", 0, 1, default=0.5)


def pixel(x, t, n):
    place = x * sqrt(n)
    # Light gathers where two ripples are level with each other.
    gap = abs(noise(place * 0.8 + t / 3, t / 2) - noise(place * 0.6 - t / 4 + 50, t / 2.5))
    thread = ease_in(1 - gap * 2.5)
    return gradient(0.25 - gap * 0.3 + thread * (0.15 + sunlight))
