"""The whole strip flashes five times a second."""

from ws28xx import *

effect(flashes=True)
length = slider("Flash length", 0.1, 0.7, default=0.25)


def pixel(t):
    return light_color * square(t * 5, length)
