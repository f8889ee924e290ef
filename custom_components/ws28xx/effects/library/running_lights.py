"""Even waves of light roll along the strip."""

from ws28xx import *

effect(tags=["chase"], aliases=["Running"], color2_label="Background")
length = slider("Length", 0.5, 4, default=1.5)
depth = slider("Depth", 0.3, 1, default=0.85)


def pixel(x, t, n):
    color = palette(t / 14)
    return mix(color, mix(color, color2, depth), wave(x * (sqrt(n) / length / 1.5) - t / 1.6))
