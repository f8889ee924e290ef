"""Even waves of light roll along the strip."""

from ws28xx import *

length = slider("Length", 0.5, 4, default=1.5)
depth = slider("Depth", 0.3, 1, default=0.85)


def pixel(x, t, n):
    return light_color * (1 - wave(x * (sqrt(n) / length / 1.5) - t / 1.6) * depth)
