"""Dawn spreads from the middle of the strip, grows to daylight, and stays."""

from ws28xx import *

effect(palette="Sunrise", tags=["calm", "nature"], aliases=["Wake up"])
minutes = slider("Minutes", 1, 120, default=20, step=1)


def pixel(x, t):
    risen = min(t / 60, minutes) / minutes
    height = clamp(risen * 1.4 - abs(x - 0.5) * 0.8)
    glow = mix(0.55 - abs(x - 0.5) * 0.6, 1, risen)
    return gradient(height) * glow
