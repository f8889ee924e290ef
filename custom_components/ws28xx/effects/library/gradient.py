"""The palette lies still along the strip."""

from ws28xx import *

effect(palette="Sunset", tags=["colorful", "still"])
middle = slider("Middle", 0, 1, default=0.5)
width = slider("Width", 0.1, 3, default=1)


def pixel(x):
    return gradient((x - middle) * (1 / width) + 0.5)
