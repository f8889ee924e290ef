"""Bands of the light's three colours follow each other along the strip."""

from ws28xx import *

effect(
    tags=["chase", "colorful"],
    aliases=["Chase 3"],
    color2=hex_color("#ff0070"),
    color3=hex_color("#0060ff"),
)
width = slider("Width", 1, 30, default=4, step=1)


def pixel(t, i, n):
    band = min(width, ceil(n / 4))
    place = (i + (1 - frac(t / 2)) * 3 * band) % (3 * band)
    # The pixel at a band's end is lit in part, so that the bands glide.
    color = mix(light_color, color2, place + (1 - band))
    color = mix(color, color3, place + (1 - 2 * band))
    return mix(color, light_color, place + (1 - 3 * band))
