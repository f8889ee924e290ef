"""Quick glints play over a dim glow, like sun on frost."""

from ws28xx import *

effect(flashes=True, tags=["lively", "twinkle"], color2_label="Background")
density = slider("Density", 0.01, 0.4, default=0.1)
glow = slider("Glow", 0, 0.6, default=0.25)


def pixel(i, t):
    clock = t * 4 + hash(i)
    glint = (hash(i, floor(clock)) < density) * (1 - frac(clock))
    color = palette(t / 14)
    return mix(mix(color2, color, glow), color, glint)
