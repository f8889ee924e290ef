"""A bright head with a long, smooth tail flies round and round."""

from ws28xx import *

tail = slider("Tail", 0.05, 1, default=0.45)


def pixel(x, t, n):
    behind = frac(t / 4 + 0.3 - x)
    # The nose is a pixel long, so that the head glides.
    return light_color * (min(behind * n, 1) * ramp(behind - 1 / n, tail, 0))
