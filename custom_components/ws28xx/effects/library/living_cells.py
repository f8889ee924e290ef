"""Coloured cells jostle, each within its dark wall."""

from ws28xx import *

effect(palette="Coral reef", tags=["calm", "colorful"], aliases=["Voronoi"])
wall = slider("Walls", 0.3, 2.5, default=1)


def pixel(x, y, t, width, height):
    # A wide matrix repeats the same five cells, mirrored.
    wide = min(width / height, 2)
    u = triangle(x * min(width / height / wide / 2, 50) + t / 60) * wide
    nearest, second, color = 9.0, 9.0, 0.0
    for k in range(5):
        du = u - (k + 0.5) / 5 * wide - (wave(t / (7 + k)) - 0.5) * 0.4
        dv = y - (k % 2) * 0.6 - wave(t / (11 - k) + k / 3) * 0.4
        away = du * du + dv * dv
        color = k / 5 if away < nearest else color
        nearest, second = min(nearest, away), min(second, max(nearest, away))
    edge = clamp((second - nearest) * (min(height / 4 + 6, 14) / wall))
    return palette(color + t / 40) * (edge * clamp(1 - nearest * 1.3, 0.5, 1))
