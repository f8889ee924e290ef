"""Golden light sinks towards the end of the strip, and leaves a dim glow for the night."""

from ws28xx import *

effect(palette="Sunset", tags=["calm", "nature"], aliases=["Bedtime"])
minutes = slider("Minutes", 1, 120, default=20, step=1)


def pixel(x, t):
    left = 1 - min(t / 60, minutes) / minutes
    return gradient(left * (0.55 + x * 0.45) + x * 0.15) * mix(0.35, 1, ease_out(left))
