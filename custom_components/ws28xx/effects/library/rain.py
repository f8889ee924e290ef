"""Raindrops streak down to the start of the strip, the near ones faster."""

from ws28xx import *

effect(palette="Ice", tags=["nature"])
amount = slider("Amount", 0.1, 1, default=0.5)


def drops(place, seed):
    falls = hash(floor(place), seed) < amount
    return ramp(frac(place), 0.45, 0.08) * ramp(frac(place), 0, 0.08) * falls


def pixel(x, t, n):
    place = x * sqrt(n) / 3
    near = drops(place * 0.7 + t * 1.1, 1)
    far = drops(place * 1.3 + t * 0.9, 2) * 0.55
    wet = max(near, far)
    return gradient(wet) * (0.22 + wet * 0.78)
