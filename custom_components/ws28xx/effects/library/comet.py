"""A bright head with a long, smooth tail flies round and round."""

from ws28xx import *

effect(tags=["chase"], aliases=["Lighthouse"], color2_label="Background")
tail = slider("Tail", 0.05, 1, default=0.45)


def pixel(x, t, n):
    behind = frac(t / 4 + 0.3 - x)
    # The nose is a pixel long, so that the head glides.
    return mix(color2, palette(t / 14), min(behind * n, 1) * ramp(behind - 1 / n, tail, 0))
