"""Bubbles of all sizes wobble up through deep water."""

from ws28xx import *

effect(palette="Ocean", tags=["calm", "nature"])
amount = slider("Amount", 0.3, 1, default=0.85)


def pixel(x, y, t, width, height):
    lanes = max(round(width / (sqrt(height) * 1.9)), 1)
    size = min(width / lanes, 60)
    luck = hash(floor(x * lanes))
    rise = y * min(height / size, 100) + t * (0.3 + luck * 0.35) + luck * 9
    bubble = hash(floor(rise), luck)
    u = frac(x * lanes) - 0.42 - wave(t / 2 + bubble * 9) * 0.16
    v = frac(rise) - 0.5
    skin = 1.1 - abs(u * u + v * v - 0.02 - frac(bubble * 16) * 0.1) * (size * 2)
    shine = clamp(skin) * (0.65 - u - v) * (bubble < amount + 0.15 / lanes)
    return gradient(0.25 - y / 4 + shine * 0.9)
