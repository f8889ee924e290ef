"""Bands of the light's three colours follow each other along the strip."""

from ws28xx import *

effect(
    tags=["chase", "colorful"],
    aliases=["Chase 3"],
    color2=hex_color("#ff2060"),
    color3=hex_color("#0060ff"),
)
width = slider("Width", 1, 30, default=4, step=1)


def pixel(i, t, n):
    band = min(width, ceil(n / 4))
    place = i / band - t * 1.5
    turn = floor(place) % 3
    # The pixel at a band's edge is lit in part, so that the bands glide.
    edge = (frac(place) - 1) * band + 1
    return mix([light_color, color2, color3][turn], [color2, color3, light_color][turn], edge)
