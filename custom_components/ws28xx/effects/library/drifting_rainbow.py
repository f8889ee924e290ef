"""A slow rainbow that stretches, gathers and turns back, and never repeats."""

from ws28xx import *

effect(palette="Rainbow", tags=["calm", "colorful"], aliases=["Pride 2015"])
variety = slider("Variety", 0.2, 3, default=1)


def pixel(x, t, n):
    place = (x - 0.5) * (0.5 + sqrt(n) / 8)
    turn = place * (variety * (0.2 + noise(t / 11) * 1.2)) + noise(place * 1.5, t / 6) * 0.5
    shade = wave(turn * 2.5 + t / 5) * (0.25 + noise(3, t / 9) * 0.4)
    return palette(turn + t / 25) * (1 - shade)
