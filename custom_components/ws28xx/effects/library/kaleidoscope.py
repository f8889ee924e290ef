"""Shards of colour unfold in mirror image, and turn back on themselves."""

from ws28xx import *

effect(palette="Peacock", tags=["colorful"])
mirrors = slider("Mirrors", 1, 5, default=2, step=1)


def pixel(x, t, n):
    place = triangle(x * mirrors) * (sqrt(n) / 2 / mirrors + 0.5)
    shard = place + sin(t / 2.3) * 2.5 + t / 5
    facet = ease_out(triangle(shard) * 1.5)
    return palette(hash(floor(shard)) + t / 20) * (0.25 + facet * 0.75)
