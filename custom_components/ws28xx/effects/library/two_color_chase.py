"""Bands of the light's colour and a second one run along the strip."""

from ws28xx import *

effect(tags=["chase"], aliases=["Chase 2"], color2=hex_color("#0040ff"))
width = slider("Width", 1, 30, default=6, step=1)
balance = slider("Balance", 0.1, 0.9, default=0.5)


def pixel(t, i, n):
    pair = 2 * min(width, ceil(n / 3))
    from_middle = triangle(i / pair - t * 0.8)
    return mix(light_color, color2, (from_middle - balance) * (pair / 2) + 0.5)
