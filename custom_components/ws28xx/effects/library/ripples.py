"""Drops fall on still water, and rings spread from each."""

from ws28xx import *

effect(palette="Ocean", tags=["calm", "nature"], aliases=["Ripple"])
spread = slider("Spread", 0.15, 0.8, default=0.4)


def rings(place, clock, width):
    # Each stretch of water has drops of its own, and their rings fade before they leave it.
    clock += floor(place) * 17.375
    age = frac(clock)
    distance = abs(frac(place) - (0.375 + hash(floor(clock)) * 0.25))
    radius = age * (0.75 + age * -0.375)
    return (spot(distance, radius, width) + spot(distance * 2, radius, width) * age) * (1 - age)


def pixel(x, t, n):
    stretches = max(1, sqrt(n) / 7, n / 150) * 0.4 / spread
    width = max(0.04, stretches / n)
    drops = [
        rings(x * stretches + k / 3, t / (3.7 + k * 0.6) + k * 0.3 + 0.05, width) for k in range(3)
    ]
    return gradient(0.1 + sum(drops))
