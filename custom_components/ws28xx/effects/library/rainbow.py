"""All the colours of the rainbow slide along the strip."""

from ws28xx import *

effect(palette="Rainbow", tags=["colorful"], aliases=["Rainbow cycle"])
repeats = slider("Repeats", 0.1, 5, default=1)


def pixel(x, t):
    return palette(x * repeats - t / 8)
