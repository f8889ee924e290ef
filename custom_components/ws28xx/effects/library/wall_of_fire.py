"""Flames rise from the bottom edge, and tear off at their tips."""

from ws28xx import *

effect(palette="Fire", tags=["fire", "calm"])
heat = slider("Height", 0.4, 1.6, default=1)


def pixel(x, y, t, width, height):
    across = x * (width * 1.1 / sqrt(height))
    tongues = noise(across, y * 2.2 + t * 1.7, t * 0.7)
    flicker = noise(across * 2, y * 4 + t * 4.3, t)
    fuel = (y - 1) * (1 / heat) + 0.5
    level = fuel + tongues * 0.65 + flicker * 0.3 - 0.25
    return gradient(level) * clamp(level * 6 + 0.5)
