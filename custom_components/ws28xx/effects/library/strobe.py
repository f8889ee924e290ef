"""The whole strip flashes five times a second."""

from ws28xx import *

effect(flashes=True, tags=["lively", "signal"], color2_label="Background")
length = slider("Flash length", 0.1, 0.7, default=0.25)


def pixel(t):
    return mix(color2, palette(floor(t * 5) / 6), square(t * 5, length))
