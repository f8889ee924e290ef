"""Handfuls of bright powder are thrown, billow out, and settle over each other."""

from ws28xx import *

effect(palette="Party", tags=["holiday", "colorful"], aliases=["Holi"])
size = slider("Size", 0.4, 3, default=1)


def pixel(x, t, i, n):
    place = x * ((0.5 + sqrt(n) / 4) / size)
    # A throw lands in one spot first, and reaches the pixels around it later, grain by grain.
    clock = t / 3.5 + noise(place * 2, t / 9) * 1.6 + hash(i) * 0.125
    coat, age = floor(clock), frac(clock)
    under = palette(coat % 6 / 6) * 0.35
    return mix(under, palette((coat % 6 + 1) / 6) * (1 - age * 0.65), age * 10)
