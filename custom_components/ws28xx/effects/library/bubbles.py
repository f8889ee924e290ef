"""Bubbles wobble up from the start of the strip, growing and gathering speed."""

from ws28xx import *

effect(palette="Peacock", tags=["calm", "nature"])
amount = slider("Amount", 0.2, 1, default=0.65)


def pixel(x, t, n):
    place = (x - x * x * 0.35) * (1 + sqrt(n) / 1.5) - t / 2
    luck = hash(floor(place))
    center = 0.4 + wave(t / 1.5 + luck * 7) * 0.2
    bubble = ease_out(1 - abs(frac(place) - center) * 2.6) * (luck < amount)
    return palette(luck * 5) * bubble + gradient(0) * (0.22 * (1 - bubble))
