"""Two sets of ripples pass through each other, and build up or cancel out."""

from ws28xx import *

effect(palette="Sapphire", tags=["calm"], aliases=["Phased"])
detail = slider("Detail", 0.3, 2, default=1)


def pixel(x, t, n):
    place = x * (n / (3 + sqrt(n) / 3) * detail)
    beats = wave(place * 0.17 + t / 9)
    height = wave(place * 0.8 - t / 2.2) + wave(place + t / 3.1)
    return gradient(height * (0.25 + beats * 0.3)) * (0.3 + height * 0.4)
