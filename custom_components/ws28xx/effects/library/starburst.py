"""Stars burst with a white flash, and throw coloured fragments both ways."""

from ws28xx import *

effect(palette="Party", tags=["lively", "colorful", "holiday"])
fragments = slider("Fragments", 1, 6, default=3, step=1)


def burst(place, clock):
    age = frac(clock + floor(place) * 0.382)
    luck = hash(floor(place), floor(clock + floor(place) * 0.382))
    away = abs(frac(place) - 0.4 - luck * 0.2) / (0.06 + ease_out(age) * 0.34)
    level = wave(min(away, 1) * fragments) * (1 - age)
    return level, luck, max(1 - age * 7, 0) * (away < 1)


def pixel(x, t, n):
    place = x * (0.4 + sqrt(n) / 7)
    one, luck, flash = burst(place, t / 1.9 + 0.2)
    other, other_luck, other_flash = burst(place + 0.5, t / 2.3 + 0.6)
    color = palette((luck if one > other else other_luck) * 9)
    return color * ease_out(max(one, other)) + max(flash, other_flash)
