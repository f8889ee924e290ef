"""Rockets climb towards the end of the strip, and burst into glittering colour."""

from ws28xx import *

effect(palette="Party", flashes=True, tags=["lively", "holiday"])
size = slider("Size", 0.1, 0.6, default=0.3)


def firework(place, clock, sharpness):
    clock += floor(place) * 0.382
    age, luck = frac(clock), hash(floor(clock))
    # The rocket climbs for the first quarter, and the burst has the rest.
    away = abs(frac(place) - (0.35 + luck * 0.35) * min(age * 4, 1))
    left = min((1 - age) * 1.33, 1)
    radius = (1 - left**4) * size + 0.015
    shell = clamp((radius - away) * sharpness + 0.5) * (0.6 + away * (0.7 / size))
    return shell * left, luck


def pixel(x, t, i, n):
    sites = ceil(n / 150)
    one, luck = firework(x * sites, t / 3.1 + 0.28, n / sites)
    other, other_luck = firework(x * sites + (sites > 1) / 2, t / 3.9 + 0.05, n / sites)
    glitter = 0.7 + hash(i, floor(t * 12)) * 1.3
    return palette((luck if one > other else other_luck) * 9) * min(max(one, other) * glitter, 1)
