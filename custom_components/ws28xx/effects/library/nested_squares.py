"""Squares grow out of each other while they rock from side to side."""

from ws28xx import *

effect(palette="Sunset", tags=["colorful"])
spacing = slider("Spacing", 0.7, 2, default=1)


def pixel(x, y, t, width, height):
    gap = spacing * (2 + sqrt(height) * 0.6)
    turn = wave(t / 14 + 0.1) * (pi / 2)
    c, s = cos(turn) / gap, sin(turn) / gap
    u, v = (x - 0.5) * width, (y - 0.5) * height
    place = max(abs(u * c + v * s), abs(v * c - u * s)) - t * 0.6
    return palette(floor(place) / 7) * ease(triangle(place) * 1.6 - 0.3)
