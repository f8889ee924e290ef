"""Three glowing traces swell and weave across the screen."""

from ws28xx import *

effect(palette="Neon", tags=["lively", "colorful"])
swing = slider("Swing", 0.3, 1.3, default=0.85)


def pixel(x, y, t, width, height):
    cycles = min(width / (height + 10), 50)
    sharp = min(height / (1 + height / 30), 30)
    total = BLACK
    for k, pace in enumerate([0.41, -0.29, 0.23]):
        size = swing * (0.35 + 0.65 * wave(t / (5 + k * 2) + k / 3))
        trace = wave(x * (cycles * (0.6 + k * 0.3)) + t * pace) * (-size * sharp)
        off = y * sharp + (size - 1) * sharp / 2 + trace
        total += palette(k / 3 + t / 30) * clamp(1.1 - abs(off))
    return total
