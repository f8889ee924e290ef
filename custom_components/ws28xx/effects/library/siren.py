"""The two halves of the strip take turns to flash, as on a police car."""

from ws28xx import *

effect(palette="Red and blue", flashes=True, tags=["signal", "lively"], aliases=["Police"])
flashes = slider("Flashes", 1, 7, default=4, step=1)


def pixel(x, t):
    side = x > 0.5
    lit = side == floor(t * 1.6) % 2 and square(frac(t * 1.6) * flashes, 0.6)
    return gradient(side) * (1 if lit else 0.15)
