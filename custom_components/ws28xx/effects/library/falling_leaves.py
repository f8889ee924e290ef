"""Autumn leaves flutter down to the start of the strip, and gusts lift them again."""

from ws28xx import *

effect(
    palette="Harvest",
    tags=["holiday", "nature", "calm"],
    aliases=["Thanksgiving"],
    color2=hex_color("#180800"),
    color2_label="Background",
)
amount = slider("Amount", 0.2, 1, default=0.75)


def pixel(x, t, n):
    along = x * (n / (2.5 + sqrt(n) / 2))
    place = along + t / 2 + noise(along / 5 - t / 3, t / 2.5) * 2
    luck = hash(floor(place))
    # A leaf seen from its edge is narrow.
    face = wave(t / 1.7 + luck * 13)
    leaf = clamp((triangle(place) + face * 0.4 - 0.6) * 3) * (luck < amount)
    return mix(color2, palette(luck * 7), leaf)
