"""A witch's brew seethes, and its bubbles swell until they burst."""

from ws28xx import *

effect(palette="Potion", tags=["holiday", "lively"], aliases=["Witch's brew", "Halloween cauldron"])
boil = slider("Boil", 0.15, 1, default=0.7)


def pixel(x, t, n):
    place = x * (n / (3 + sqrt(n) / 1.5))
    clock = t / 2.1 + hash(floor(place))
    age = frac(clock)
    bubble = clamp((triangle(place) + age - 1) * 3) * ramp(age, 1, 0.93)
    brew = noise(place * 0.8 + t / 4, t / 1.5) * 0.42
    return gradient(
        mix(brew, 0.55 + age * 0.45, bubble * (hash(floor(place), floor(clock)) < boil))
    )
