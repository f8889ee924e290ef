"""Tubes of neon hum steadily, but for one that keeps stuttering."""

from ws28xx import *

effect(palette="Neon", flashes=True, tags=["colorful"])
tubes = slider("Tubes", 2, 12, default=4, step=1)


def pixel(x, t):
    tube = floor(x * tubes)
    faulty = floor(hash(t // 4) * tubes)
    stutters = 1.5 < t % 4 < 3 and hash(floor(t * 14)) < 0.5
    level = 0.2 if tube == faulty and stutters else 0.92 + noise(t * 6) * 0.08
    return palette(tube * 0.75) * (level * ease_out(triangle(x * tubes) * 5))
