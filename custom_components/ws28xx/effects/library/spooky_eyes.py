"""Pairs of eyes open in the dark, blink, and are gone."""

from ws28xx import *

effect(palette="Halloween", tags=["holiday"], aliases=["Halloween"])
crowd = slider("Crowd", 0.2, 1.5, default=0.7)


def pixel(i, t, n):
    # Each pair has a den of its own, and turns up anywhere inside it.
    dens = max(1, min(round(sqrt(n) * crowd), n // 5))
    room = n // dens
    den = i // room
    clock = t / 5 + den * 0.43 + 0.15
    visit, age = floor(clock), frac(clock)
    luck = hash(den, visit)
    size = 1 + room // 20
    nose = floor(luck * (room - size * 3)) + (size * 1.5 - 0.5)
    eyes = abs(abs(i % room - nose) - size) < size / 2 and den < dens
    blink = ramp(abs(age - 0.3 - luck * 0.3), 0.01, 0.03)
    return palette(floor(luck * 40) / 4) * (eyes * blink * ease(min(age, 0.9 - age) * 7))
