"""Fields of twinkling stars take turns with rippling stripes."""

from ws28xx import *

effect(
    palette="Red white and blue",
    tags=["holiday", "twinkle"],
    aliases=["Fourth of July", "Independence day"],
)
field = slider("Field", 0.1, 0.8, default=0.38)


def pixel(x, t, i, n):
    place = frac(x * ceil(n / 120))
    star = ease_in(wave(t / 2.2 + hash(i))) * (i % 3 == 1)
    stripe = ease(wave(i * (1 / clamp(n / 3, 2, 8)) - t / 1.5) * 3 - 1)
    return gradient(1 - star / 2 if place < field else stripe / 2)
