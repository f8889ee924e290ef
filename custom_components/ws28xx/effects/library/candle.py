"""A candle flickers, and gutters now and then in a draught."""

from ws28xx import *

effect(palette="Candlelight", tags=["calm", "fire"])
flicker = slider("Flicker", 0, 1, default=0.5)


def pixel(x, t, n):
    draught = ease(noise(t / 1.5))
    # The flame leans, so the ends of the strip do not dim quite together.
    waver = noise(x * sqrt(n) / 5, t * 4.5)
    tremble = noise(t * 11) * 0.2
    return gradient(1.05 - tremble * flicker * 2 - waver * ((0.55 + draught * 0.7) * flicker * 1.5))
