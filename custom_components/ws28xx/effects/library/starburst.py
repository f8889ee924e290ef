"""Stars burst with a white flash, and throw coloured fragments both ways."""

from ws28xx import *

effect(palette="Party", tags=["lively", "colorful", "holiday"])
fragments = slider("Fragments", 1, 6, default=3, step=1)


def burst(place, clock):
    # Each stretch is at another point of its course, and throws other dice.
    clock += floor(place) * 17.375
    luck, left = hash(floor(clock)), 1 - frac(clock)
    away = abs(frac(place) - (0.375 + luck * 0.25)) * (2.75 + left**3 * 12)
    return wave(min(away, 1) * fragments) * left, luck, (left * 7 - 6) * (away < 1)


def pixel(x, t, n):
    place = x * (0.4 + sqrt(n) / 7)
    one, luck, flash = burst(place, t / 1.9 + 0.2)
    other, other_luck, other_flash = burst(place + 0.5, t / 2.3 + 500.6)
    color = palette(floor((luck if one > other else other_luck) * 54) / 6)
    return color * ease_out(max(one, other)) + max(flash, other_flash, 0)
