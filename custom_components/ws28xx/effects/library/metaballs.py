"""Glowing drops circle, merge and pull apart."""

from ws28xx import *

effect(palette="Lava", tags=["calm"], aliases=["Blobs"])
size = slider("Size", 0.5, 1.6, default=1)


def pixel(x, y, t, n, width, height):
    reach = sqrt(n) * 0.4 * size
    wide, tall = min(width / reach, 50), min(height / reach, 50)
    field = 0.0
    for k, pace in enumerate([7.1, 9.7, 12.3]):
        u = x * wide - (wave(t / pace + k * 0.37) * 0.8 + 0.1) * wide
        v = y * tall - (wave(t / (pace * 0.61 + 1) + k * 0.4) * 0.8 + 0.1) * tall
        field += max(1 - (u * u + v * v), 0) ** 2
    return gradient(ease(field * 2.2 - 0.35) * 0.5 + field * 0.25)
