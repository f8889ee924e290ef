"""Rockets climb towards the end of the strip, and burst into glittering colour."""

from ws28xx import *

effect(palette="Party", flashes=True, tags=["lively", "holiday"], aliases=["Bonfire night"])
size = slider("Size", 0.1, 0.6, default=0.3)


def firework(place, clock, sharpness):
    # Each site is at another point of its course, and throws other dice.
    clock += floor(place) * 17.375
    age, luck = frac(clock), hash(floor(clock))
    # The rocket climbs for the first quarter, and the burst has the rest.
    away = abs(frac(place) - (0.375 + luck * 0.3125) * min(age * 4, 1))
    left = min(1.375 - age * 1.375, 1)
    radius = left**4 * -size + size
    shell = clamp((radius - away) * sharpness + 1.25) * (0.5 + away * (0.7 / size))
    return shell * left, luck


def pixel(x, t, i, n):
    sites = ceil(n / 150)
    one, luck = firework(x * sites, t / 3.1 + 0.28, n / sites)
    other, other_luck = firework(x * sites + (sites > 1) / 2, t / 3.9 + 500.05, n / sites)
    glitter = 0.5 + hash(i, floor(t * 12)) * 2
    color = palette(floor((luck if one > other else other_luck) * 54) / 6)
    return color * min(max(one, other) * glitter, 1)
