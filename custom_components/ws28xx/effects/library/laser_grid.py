"""Level and upright beams scan to and fro, and flare where they cross."""

from ws28xx import *

effect(palette="Arcade", tags=["lively", "colorful"])
glow = slider("Glow", 0.5, 3, default=1.2)


def pixel(x, y, t, width, height):
    thick = glow * (1 + height / 48)
    total = BLACK
    for k in range(2):
        upright = spot(x, wave(t / (5.3 + k * 2.4) + k * 0.4 + 0.1), thick / width)
        level = spot(y, wave(t / (3.7 + k * 2.4) + k * 0.3 + 0.1), thick / height)
        total += palette(k * 0.6 + t / 30) * ((upright + level) * 0.7) + upright * level * 0.6
    return total
