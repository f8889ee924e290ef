"""Drops fall on still water, and their rings spread and cross."""

from ws28xx import *

effect(palette="Ocean", tags=["calm", "nature"])
size = slider("Size", 0.5, 1.8, default=1)


def pixel(x, y, t, n, width, height):
    zoom = 1 / (size * (3 + sqrt(n) * 0.42))
    level = 0.2
    for k in range(3):
        clock = t / 3.3 + k / 3 + 0.1
        age, drop = frac(clock), floor(clock) * 3 + k
        u = (x - 0.1 - hash(drop) * 0.8) * min(width * zoom, 50)
        v = (y - 0.15 - hash(drop, 1) * 0.7) * min(height * zoom, 50)
        behind = clamp(age * 1.3 - hypot(u, v) + 0.2)
        level += wave(behind * 2.5) * (1 - behind) ** 2 * (1.2 * (1 - age * age))
    return gradient(level)
