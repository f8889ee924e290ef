"""Curtains of northern light sway, brighten and fade."""

from ws28xx import *

effect(palette="Aurora", tags=["calm", "nature"], aliases=["Northern lights"])
activity = slider("Activity", 0, 1, default=0.5)


def pixel(x, t, n):
    place = x * (0.7 + sqrt(n) / 4)
    sway = noise(place + t / 10 + 7, t / 5)
    curtain = noise(place + sway * 2, t / 3)
    rays = noise(place * 4 + sway * 6, t / 1.2)
    glow = ease(curtain + (activity - 0.3)) * (0.45 + rays * 0.45)
    return gradient(ease_in(sway) * 1.2 + 0.1) * (0.2 + glow)
