"""Panes of coloured glass stand still, while sunlight wanders across them."""

from ws28xx import *

effect(palette="Jewels", tags=["calm", "colorful"], aliases=["Mosaic"])
size = slider("Size", 0.4, 3, default=1)


def pixel(x, t, n):
    panes = n / (1 + sqrt(n) / 1.6) / size
    place = x * panes + wave(x * panes * 0.37) * 0.45
    lead = ease_out(0.25 + triangle(place) * 2)
    sun = 0.35 + ease(noise(x * panes / 4 - t / 5, t / 6) * 1.3) * 0.65
    return palette(floor(place) * 0.4) * (lead * sun)
