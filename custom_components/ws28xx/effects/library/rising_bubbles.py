"""Bubbles of all sizes wobble up through deep water."""

from ws28xx import *

effect(palette="Ocean", tags=["calm", "nature"])
amount = slider("Amount", 0.3, 1, default=0.85)


def pixel(x, y, t, width, height):
    lanes = max(round(width / (sqrt(height) * 1.9)), 1)
    size = min(width / lanes, 60)
    luck = hash(floor(x * lanes))
    rise = y * min(height / size, 100) + t * (0.3 + luck * 0.35)
    bubble = hash(floor(rise), luck)
    u = frac(x * lanes) - 0.44 - triangle(t / 2 + bubble) / 8
    v = frac(rise) - 0.5
    skin = 1.1 - abs(u * u + v * v - 0.02 - bubble * 0.12) * (size * 2)
    shine = max(skin, 0) * (0.6 - (u + v)) if bubble < amount + 0.15 / lanes else 0
    return gradient(0.25 - y / 4 + shine)
