"""Coloured lamps swing behind a railing, and its shadows slide over each other."""

from ws28xx import *

effect(palette="Party", tags=["colorful", "lively"])
width = slider("Width", 0.1, 0.7, default=0.35)


def pixel(x, t, n):
    place = x * sqrt(n) / 6
    color = BLACK
    for lamp in range(3):
        swung = place * (0.8 + lamp * 0.45) + noise(lamp, t / 3.5) * 2.2 + lamp / 3
        beam = clamp((width - triangle(swung)) * 9 + 0.5)
        color += palette(lamp / 3 + t / 40) * 0.85 * beam
    return color
