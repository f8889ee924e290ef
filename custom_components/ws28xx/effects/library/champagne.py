"""Fine bubbles race up through gold, and fizz at the top."""

from ws28xx import *

effect(
    palette="Champagne",
    tags=["holiday", "lively", "twinkle"],
    aliases=["New year", "New year's eve"],
    flashes=True,
)
fizz = slider("Fizz", 0.1, 1, default=0.5)


def bubbles(place):
    return ease_in(triangle(place) * 2 - 0.9) * (hash(floor(place)) < fizz)


def pixel(x, t, i, n):
    height = frac(x * ceil(n / 150))
    rising = max(bubbles(i / 4 - t * 2.1), bubbles(i / 6 - t * 2.6 + 99))
    foam = ramp(height, 0.75, 1) * (0.4 + wave(t * 1.2 + hash(i)) * 0.5)
    return gradient(0.15 + height * 0.12 + max(rising * 0.8, foam))
