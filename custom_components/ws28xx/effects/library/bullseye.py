"""Rings of colour well up in the centre, and run out to the edges."""

from ws28xx import *

effect(palette="Party", tags=["colorful", "lively"])
spacing = slider("Spacing", 0.7, 2.5, default=1)


def pixel(t, distance, width, height):
    rings = hypot(width, height) / 2 / (spacing * (2 + sqrt(height) * 0.6))
    place = distance * rings - t * 0.7
    return palette(floor(place) / 6) * ease(frac(place) * 1.2) * clamp(5 - frac(place) * 5)
