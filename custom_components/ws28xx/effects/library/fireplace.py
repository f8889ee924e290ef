"""Flames lick up from a bed of glowing embers, all along the strip."""

from ws28xx import *

effect(palette="Fire")
heat = slider("Heat", 0, 1, default=0.5)


def pixel(x, t, n):
    # A longer strip has more flames, and wider ones.
    place = x * sqrt(n)
    embers = noise(place / 2, t / 2)
    flames = noise(place * 1.5 + t / 3, t * 2.5)
    flicker = noise(place * 3 - t, t * 8)
    level = 0.05 + embers * 0.3 + flames * (0.25 + flicker * 0.35)
    return gradient(level * (0.6 + heat))
