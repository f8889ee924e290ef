"""Caterpillars stretch their heads forward, and then pull their tails in."""

from ws28xx import *

effect(tags=["chase", "calm"], aliases=["Android"], color2_label="Background")
size = slider("Size", 0.03, 0.4, default=0.12)


def pixel(x, t, n):
    count = ceil(sqrt(n) / 8)
    clock = (t / 1.8 + 0.3) % 4
    head = (floor(clock) + ease(frac(clock) * 2)) / 4 + size
    length = head - (floor(clock) + ease(frac(clock) * 2 - 1)) / 4
    back = frac(head - x * count)
    body = clamp(min(back, length - back) * (n / count) + 0.5)
    rings = 1 - triangle(back * (2 / length)) * 0.3
    return mix(color2, palette(back + t / 20), body * rings)
