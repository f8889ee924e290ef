"""Pools of colour slowly bleed into each other."""

from ws28xx import *

effect(palette="Pastel", tags=["calm", "colorful"])
variety = slider("Variety", 0.2, 2, default=0.9)


def pixel(x, t, n):
    return palette(noise(x * sqrt(n) / 3, t / 8) * variety + t / 60)
