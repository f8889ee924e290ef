"""A beam sweeps round, and leaves fading echoes behind it."""

from ws28xx import *

effect(palette="Emerald", tags=["signal", "calm"])
echoes = slider("Echoes", 0, 0.12, default=0.04)


def pixel(x, y, t, distance, angle, width, height):
    sweep = t / 4 - angle
    fresh = 1 - frac(sweep)
    size = 1 + height // 24
    cell = floor(x * (width / size)) + floor(y * (height / size)) * 3 / 256
    is_echo = hash(cell, floor(sweep)) < echoes * min(12 / height + 0.2, 1)
    ring = clamp(1 - triangle(distance * 3) * (hypot(width, height) / 12)) * (height > 12)
    level = max(fresh**6, ring * 0.35, 0.15, fresh * 1.2 * is_echo)
    return gradient(level) * min(level * 1.6, 1)
