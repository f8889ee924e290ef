"""Red, green and gold bulbs glow, and here and there one flares white."""

from ws28xx import *

effect(palette="Christmas", tags=["holiday", "twinkle"], aliases=["Christmas", "Xmas"])
flares = slider("Flares", 0, 0.5, default=0.12)


def pixel(i, t):
    clock = t / 2.5 + hash(i)
    glow = wave(clock)
    flare = (hash(i, floor(clock)) < flares) * ease_in(glow)
    return mix(palette(i / 2 + (i % 5 == 4) / 3) * (0.5 + glow * 0.5), WHITE, flare)
