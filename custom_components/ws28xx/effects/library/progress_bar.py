"""A bar fills the strip up to a value, and a sheen runs along it."""

from ws28xx import *

effect(tags=["signal"], aliases=["Percent"], color2_label="Background")
value = slider("Value", 0, 100, default=50)
track = slider("Track", 0, 0.4, default=0.15)


def pixel(x, t):
    done = value / 100
    sheen = ease(spot(x, (frac(t / 2.5) * 1.6 - 0.3) * done, done * 0.3))
    return mix(color2, gradient(done), mix(track, 0.8 + sheen * 0.2, fill(x, done)))
