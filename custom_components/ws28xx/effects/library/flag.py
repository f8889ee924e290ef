"""The palette's colours lie side by side as a flag, which ripples in the wind."""

from ws28xx import *

effect(palette="Pride", tags=["holiday", "colorful", "calm"], aliases=["Pride"])
bands = slider("Bands", 2, 12, default=6, step=1)
wind = slider("Wind", 0, 1, default=0.5)


def pixel(x, t, n):
    ripple = wave(x * (1 + sqrt(n) / 6) - t / 1.9 + noise(t / 3) * 0.7)
    band = floor((x + (ripple - 0.5) * (wind * 0.07)) * bands)
    return gradient(band * (1 / (bands - 1))) * (1 - ripple * (wind * 0.9))
