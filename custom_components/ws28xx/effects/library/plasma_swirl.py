"""Glossy folds of colour melt into each other."""

from ws28xx import *

effect(palette="Neon", tags=["colorful"])
detail = slider("Detail", 0.4, 2.5, default=1)


def pixel(x, y, t, n, width, height):
    zoom = detail / (5 + sqrt(n) * 0.7)
    u, v = (x - 0.5) * (width * zoom), (y - 0.5) * (height * zoom)
    first = wave(u + t / 9 + wave(v * 0.7 - t / 13) * 0.5)
    second = wave(v - t / 7 + wave(u * 0.6 + t / 11) * 0.6)
    level = first + second
    return palette(level * 0.5 + t / 19) * (1 - wave(level + t / 5) * 0.6)
