"""Pools of light widen and shrink in turn with their neighbours."""

from ws28xx import *

effect(tags=["calm"], aliases=["Spots fade"], color2_label="Background")
spacing = slider("Spacing", 4, 100, default=12, step=1)


def pixel(x, t, n):
    place = x * max(round(n / spacing), 2)
    swell = wave(t / 5 + floor(place) / 2 + 0.2)
    return mix(color2, palette(floor(place) / 6), ease((triangle(place) + swell - 0.85) * 1.6))
