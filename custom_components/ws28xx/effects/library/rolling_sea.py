"""Two rows of waves roll past each other, with foam on their crests."""

from ws28xx import *

effect(palette="Ocean", tags=["calm", "nature"])
swell = slider("Swell", 0.3, 1.8, default=1)


def pixel(x, y, t, width, height):
    across = x * min(width / (height + 5), 50)
    sharp = min(height, 100)
    level = 0.0
    for k in range(2):
        phase = across * (1.125 - k * 0.375) - t * (0.15 + k * 0.11) + k * 0.4
        surface = 0.42 + k * 0.4 - wave(phase) ** 2 * (swell * (0.22 + wave(t / 7 + k / 3) * 0.14))
        under = y - surface
        level = mix(level, max(0.9 + k * 0.15 - under * 3, 0.15), under * sharp + 0.5)
    return gradient(level) * min(level * 6, 1)
