"""Striped eggs roll over the grass."""

from ws28xx import *

effect(
    palette="Easter",
    tags=["holiday", "colorful"],
    aliases=["Easter"],
    color2=hex_color("#084810"),
    color2_label="Grass",
)
size = slider("Size", 0.3, 1, default=0.7)


def pixel(x, t, n):
    place = x * (n / (4 + sqrt(n))) - t / 4 - wave(t / 2) * 0.08
    luck = hash(floor(place))
    stripe = ease(wave(frac(place) * 3 + t / 2) * 2 - 0.5)
    shell = palette(floor(luck * 5) / 5 + stripe * 0.2)
    return mix(color2, shell, (triangle(place) + (size - 1)) * 5)
