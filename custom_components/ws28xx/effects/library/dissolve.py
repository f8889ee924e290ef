"""Pixel by pixel, one colour gives way to the next."""

from ws28xx import *

effect(palette="Tropical", tags=["colorful"])
grain = slider("Grain", 1, 9, default=2, step=1)


def pixel(i, t):
    clock = t / 5 + 0.2
    coat = floor(clock)
    turned = clamp((frac(clock) * 1.3 - hash(i // grain, coat)) * 10)
    return mix(palette(coat * 0.4), palette((coat + 1) * 0.4), turned)
