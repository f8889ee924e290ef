"""A candle burns quietly, and gutters now and then in a draught."""

from ws28xx import *

effect(palette="Candlelight", tags=["calm", "fire"])
flicker = slider("Flicker", 0, 1, default=0.5)


def pixel(x, t, n):
    draught = ease_in(noise(t / 2))
    # The flame leans, so the ends of the strip do not dim quite together.
    waver = noise(x * sqrt(n) / 5, t * 3.5)
    return gradient(0.9 - waver * ((0.35 + draught * 0.7) * flicker * 1.4))
