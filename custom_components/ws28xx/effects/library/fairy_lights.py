"""A string of coloured bulbs, where every other one brightens in turn."""

from ws28xx import *

effect(palette="Vintage bulbs", tags=["calm", "holiday", "twinkle"], aliases=["String lights"])
spacing = slider("Spacing", 1, 6, default=2, step=1)
depth = slider("Fade", 0, 1, default=0.6)


def pixel(i, t):
    bulb = i // spacing
    glow = 1 - wave(t / 4 + bulb / 2) * depth
    return palette(bulb / 5) * (glow * (bulb * spacing == i))
