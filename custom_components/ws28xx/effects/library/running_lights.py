"""Even waves of light roll along the strip."""

from ws28xx import *

effect(tags=["chase"], color2_label="Background")
length = slider("Length", 0.5, 4, default=1.5)
depth = slider("Depth", 0.3, 1, default=0.85)


def pixel(x, t, n):
    return mix(color2, palette(x), 1 - wave(x * (sqrt(n) / length / 1.5) - t / 1.6) * depth)
