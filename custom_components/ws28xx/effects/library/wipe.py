"""Each new colour sweeps along the strip and covers the last."""

from ws28xx import *

effect(palette="Party", tags=["chase", "colorful"], aliases=["Color wipe"])
softness = slider("Softness", 0, 0.6, default=0.1)


def pixel(x, t, n):
    clock = t / 3 + 0.2
    coat = floor(clock)
    edge = softness + 1 / n
    covered = clamp((frac(clock) * 1.2 * (1 + edge) - x) * (1 / edge))
    return mix(palette(coat / 6), palette((coat + 1) / 6), covered)
