"""Bands of colour cross in a plaid, and slide over each other."""

from ws28xx import *

effect(palette="Jewels", tags=["calm", "colorful"], aliases=["Plaid"])
size = slider("Size", 0.7, 2, default=1)


def band(place):
    return palette(floor(place) * 0.4) * clamp(triangle(place) * 2.4 - 0.7, 0, 0.8)


def pixel(x, y, t, width, height):
    zoom = 1 / (size * (sqrt(height) * 1.3 + 0.6))
    warp = band(abs(x - 0.5) * (width * zoom) + wave(t / 23) * 5)
    return warp + band(abs(y - 0.5) * (height * zoom) + wave(t / 31 + 0.3) * 5)
