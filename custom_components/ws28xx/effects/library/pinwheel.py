"""Coloured sails spin, slow down and turn back."""

from ws28xx import *

effect(palette="Candy", tags=["colorful", "lively"])
sails = slider("Sails", 3, 9, default=5, step=1)


def pixel(t, distance, angle):
    bend = (wave(t / 14 + 0.25) - 0.5) * 0.25
    place = frac(angle - wave(t / 14) * 1.5 + distance * bend) * sails
    return palette(floor(place) / sails) * min(frac(place) * 1.3, 1)
