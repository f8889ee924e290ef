"""Ranges of hills slide past under a low sun, the near ones faster."""

from ws28xx import *

effect(palette="Sunset", tags=["calm", "nature"])
steep = slider("Steepness", 0.2, 0.8, default=0.45)


def pixel(x, y, t, width, height):
    wide, sharp = min(width / height, 50), min(height, 100)
    sun = clamp((0.16 - hypot((x - 0.7) * wide, y - 0.2)) * sharp + 0.5)
    level = mix(0.55 + y * 0.8, 1, sun)
    for k in range(3):
        ridge = noise(x * wide * (3 - k * 0.7) + t * (0.12 + k * k * 0.14), k * 9)
        level = mix(level, 0.42 - k * 0.2, (y - 0.68 - k * 0.2 + ridge * steep) * sharp + 0.5)
    return gradient(level) * min(0.3 + level * 1.2, 1)
