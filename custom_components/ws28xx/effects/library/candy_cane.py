"""Stripes wind along the strip, as on a barber's pole."""

from ws28xx import *

effect(palette="Peppermint", tags=["holiday", "chase"], aliases=["Barber pole", "Christmas candy"])
width = slider("Width", 0.3, 3, default=1)


def pixel(x, t, n):
    stripe = triangle(x * (sqrt(n) / 2 / width) - t / 3)
    return gradient(ease((stripe - 0.5) * 4 + 0.4))
