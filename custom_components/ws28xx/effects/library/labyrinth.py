"""A maze of slanting walls slides by, and rebuilds itself here and there."""

from ws28xx import *

effect(palette="Lagoon", tags=["calm"])
change = slider("Change", 0, 0.5, default=0.1)


def pixel(x, y, t, width, height):
    size = 4 if height < 24 else 6
    u = (floor(x * width) + floor(t * 2) % 6000 + 0.5) / size
    v = (floor(y * height) + 0.5) / size
    tile = hash(floor(u), floor(v))
    leans_left = hash(tile, floor(t * change + tile)) < 0.5
    off = frac(u) - (frac(v) if leans_left else 1 - frac(v))
    return palette(x * 0.4 + y * 0.3 + t / 12) * clamp(1 - abs(off) * (size * 0.75))
