"""Soft blobs of wax drift, merge and part."""

from ws28xx import *

effect(palette="Lava", tags=["calm"])
size = slider("Size", 0.05, 0.35, default=0.17)


def pixel(x, t, n):
    # A long strip holds several lamps end to end, each bent in a way of its own.
    lamps = ceil(n / 120)
    height = triangle(x * (lamps / 2) + noise(x * lamps, t / 14) * ((lamps > 1) * 0.35))
    wax = 0.0
    for blob in range(5):
        center = 0.05 + wave(t / (23 + blob * 7) + blob * 0.37) * 0.9
        wax += ease(spot(height, center, size * (0.7 + blob * 0.15)))
    return gradient(ease_out(wax * 0.4))
