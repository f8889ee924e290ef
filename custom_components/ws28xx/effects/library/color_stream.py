"""Bands of random colours and lengths flow along the strip."""

from ws28xx import *

effect(palette="Synthwave", tags=["chase", "colorful"], aliases=["Stream"])
length = slider("Length", 0.3, 3, default=1)


def pixel(x, t, n):
    place = x * (sqrt(n) / length) - t * 1.2
    # Each pair of bands shares its room unevenly.
    pair = floor(place / 2)
    luck = hash(pair)
    return palette(luck * 9 + ramp(frac(place / 2) - luck * 0.6, 0.17, 0.23) * 0.45)
