"""Leaves of three nod in the clover, and a gold coin rolls past."""

from ws28xx import *

effect(
    palette="Shamrock",
    tags=["holiday", "nature"],
    aliases=["Saint Patrick's day", "St Patrick's day"],
    color2=hex_color("#ffc010"),
    color2_label="Coin",
)
size = slider("Size", 0.5, 3, default=1)


def pixel(x, t, n):
    place = x * (n / (8 + sqrt(n)) / size)
    nod = wave(t / 3 + floor(place) * 0.382)
    leaves = wave(frac(place) * 4 - 0.2 - nod * 0.6) * ease(triangle(place) * 2.5)
    coin = ease(triangle(place / 5 - t / 6 + 0.45) * 14 - 12.5)
    return mix(gradient(leaves * (0.4 + nod * 0.3)), color2, coin)
