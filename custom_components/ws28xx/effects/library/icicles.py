"""A row of icicles glistens, and a drop of light slides down each in turn."""

from ws28xx import *

effect(palette="Ice", tags=["holiday", "calm", "twinkle"], aliases=["Winter", "Christmas icicles"])
length = slider("Length", 4, 60, default=12, step=1)


def pixel(t, i, n):
    place = (i + 0.5) * (1 / min(length, n))
    down = frac(place)
    age = frac(t / 3.5 + hash(floor(place)))
    drop = clamp(1 - abs(ease_in(age) * 1.5 - down) * 4)
    return gradient(0.45 - down * 0.45 + drop) * max(0.65 - down * 0.55, drop)
