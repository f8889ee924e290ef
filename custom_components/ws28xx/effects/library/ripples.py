"""Drops fall on still water, and rings spread from each."""

from ws28xx import *

effect(palette="Ocean", tags=["calm", "nature"])
spread = slider("Spread", 0.15, 0.8, default=0.4)


def pixel(x, t):
    height = 0.0
    for drop in range(3):
        clock = t / (3.7 + drop * 0.6) + drop * 0.3 + 0.05
        age = frac(clock)
        distance = abs(x - hash(floor(clock), drop))
        radius = ease_out(age) * spread
        rings = spot(distance, radius, 0.04) + spot(distance, radius * 0.55, 0.03) * age
        height += rings * ((1 - age) * ramp(age, 0, 0.04))
    return gradient(0.1 + height)
