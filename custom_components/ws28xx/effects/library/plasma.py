"""Bands of colour swell, fold and flow through each other."""

from ws28xx import *

effect(palette="Neon", tags=["colorful"])
detail = slider("Detail", 0.2, 3, default=1)


def pixel(x, t, n):
    place = (x - 0.5) * (sqrt(n) / 8 * detail)
    first = wave(place + t / 11)
    second = wave(place * 1.618 - t / 7 + first * 0.3)
    shadow = wave(first - second * 0.8)
    return palette((first + second) * 0.55 + t / 17) * (1 - shadow * 0.45)
