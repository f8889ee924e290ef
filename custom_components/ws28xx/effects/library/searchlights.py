"""Two beams rise from the ground, and sweep the sky."""

from ws28xx import *

effect(palette="Neon", tags=["lively"])
spread = slider("Spread", 0.05, 0.5, default=0.2)


def pixel(x, y, t, width, height):
    wide, up = min(width / height, 50), 1 - y
    sharp = 1 / (up * (spread * (0.7 + wide * 0.3)) + max(0.9 / height, 0.01))
    total = BLACK
    for k, foot in enumerate([0.25, 0.75]):
        lean = (wave(t / (4.3 + k * 1.6) + k / 2) - foot) * wide
        beam = ease(1 - abs((x - foot) * wide - up * lean) * sharp)
        total += palette(k * 0.6 + t / 20) * (beam * (0.6 + y * 0.5))
    return total
