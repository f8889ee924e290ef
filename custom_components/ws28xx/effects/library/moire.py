"""Two sets of rings slide over each other, and make patterns that neither has."""

from ws28xx import *

effect(palette="Fire and ice", tags=["lively"])
rings = slider("Rings", 0.5, 1.6, default=1)


def pixel(x, y, t, width, height):
    zoom = rings / (3 + sqrt(height) * 0.7)
    wide, tall = min(width * zoom, 40), min(height * zoom, 40)
    u, v = x * wide, y * tall
    one = hypot(u - wave(t / 13) * wide, v - wave(t / 9 + 0.3) * tall)
    other = hypot(u - wave(t / 11 + 0.4) * wide, v - wave(t / 15 + 0.6) * tall)
    crossed = (triangle(one - t / 3) - 0.5) * (triangle(other - t / 3) - 0.5)
    return palette((one - other) / 4 + t / 15) * clamp(crossed * 8 + 0.45)
