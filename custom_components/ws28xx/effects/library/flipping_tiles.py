"""Tiles turn over in a wave, and show a new colour on the other side."""

from ws28xx import *

effect(palette="Party", tags=["colorful"])
scatter = slider("Scatter", 0, 1, default=0.2)


def pixel(x, y, t, width, height):
    size = clamp(height // 4, 4, 16)
    u, v = x * min(width / size, 120), y * min(height / size, 120)
    luck = hash(floor(u), floor(v))
    clock = luck * scatter - (floor(u) + floor(v)) / 16 + t / 3
    # It is edge-on just as the count goes up.
    face = min(triangle(clock) * 4, 1)
    inner = 1 - 1 / size
    edge = clamp(face * (inner * size / 2) - abs(frac(u) * size - inner * size / 2) + 0.5)
    return palette(floor(clock) * 0.375 + luck / 8) * (edge if frac(v) < inner else 0)
