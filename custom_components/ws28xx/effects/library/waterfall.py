"""Water gathers speed on its way to the start of the strip, and breaks into spray."""

from ws28xx import *

effect(palette="Ocean", tags=["nature", "lively"])
spray = slider("Spray", 0.05, 0.6, default=0.25)


def pixel(x, t, i, n):
    height = frac(x * ceil(n / 250))
    place = height * (0.5 + height * 0.5) * clamp(sqrt(n), 3, 14) + floor(x * ceil(n / 250)) * 20
    water = noise(place + t * 3, t / 2)
    mist = clamp(1 - height * (1 / spray)) * (0.4 + wave(t * 1.9 + hash(i)) * 0.5)
    return gradient(0.12 + ease_in(water) * (0.9 - height * 0.35) + mist)
