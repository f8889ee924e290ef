"""Flames lick up from a bed of glowing embers, all along the strip."""

from ws28xx import *

effect(palette="Fire", tags=["calm", "fire"], aliases=["Fire"])
heat = slider("Heat", 0, 1, default=0.5)


def pixel(x, t, n):
    # A longer strip has more flames, and wider ones.
    place = x * sqrt(n)
    embers = noise(place / 2, t / 2)
    flames = noise(place * 1.3 + t / 3, t * 2)
    flicker = noise(place * 2.5 - t, t * 4.5)
    level = embers * 0.3 + ease(flames) * (0.3 + flicker * 0.3)
    return gradient(level * (0.5 + heat))
