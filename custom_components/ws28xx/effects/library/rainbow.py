"""All the colours of the rainbow slide along the strip."""

from ws28xx import *

repeats = slider("Repeats", 1, 8, default=1, step=1)


def pixel(x, t):
    return hsv(x * repeats - t / 8)
