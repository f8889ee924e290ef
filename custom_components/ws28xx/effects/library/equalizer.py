"""Level meters leap to a beat of their own, and their peaks hang for a moment."""

from ws28xx import *

effect(palette="Traffic light", tags=["lively"], aliases=["VU meter"])
loudness = slider("Loudness", 0.3, 1.3, default=0.85)


def pixel(x, t, n):
    meters = ceil(sqrt(n) / 4)
    meter = floor(x * meters)
    height = frac(x * meters)
    peak = (0.4 + hash(meter, floor(t * 2)) * 0.7) * loudness
    level = peak * (1 - frac(t * 2) * 0.75)
    bar = clamp((level - height) * (n / meters) + 0.5)
    return gradient(height * 1.15) * max(bar, spot(height, peak, meters / n) * 0.8, 0.12)
