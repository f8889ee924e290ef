"""A scale of colours is lit up to a value, and dim beyond it."""

from ws28xx import *

effect(palette="Traffic light", tags=["signal", "still"], aliases=["Meter"])
value = slider("Value", 0, 100, default=50)
track = slider("Track", 0, 0.4, default=0.18)


def pixel(x):
    return gradient(x) * mix(track, 1, fill(x, value / 100))
