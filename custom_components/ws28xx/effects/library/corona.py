"""A sun boils in the middle, and throws out long flares."""

from ws28xx import *

effect(palette="Fire", tags=["fire"])
size = slider("Size", 0.1, 0.5, default=0.27)


def pixel(t, n, distance, angle, width, height):
    away = distance * min(hypot(width, height) / sqrt(n) * 0.7, 20)
    # Mirrored twice over, so that there is no seam.
    one = noise(triangle(angle + t / 40) * 9, t * 0.9)
    other = noise(triangle(angle + 0.27 - t / 31) * 12 + 50, t * 1.3)
    reach = 0.15 + one * other * 1.5
    level = 0.8 - (away - size) / reach
    return gradient(level) * clamp(level * 5 + 0.6)
