"""Snowflakes sway as they sink to the start of the strip."""

from ws28xx import *

effect(
    palette="Cool white",
    tags=["calm", "nature", "holiday"],
    aliases=["Snow"],
    color2=hex_color("#081030"),
    color2_label="Background",
)
amount = slider("Amount", 0.1, 1, default=0.65)


def flakes(x, t, count, fall, seed):
    place = x * count + t * fall
    flake = floor(place)
    luck = hash(flake, seed)
    center = 0.35 + wave(t / 3 + luck * 9) * 0.3
    return ease_out(1 - abs(frac(place) - center) * 4) * (luck < amount)


def pixel(x, t, n):
    count = n / (3 + sqrt(n) / 2)
    near = flakes(x, t, count, 0.3, 1)
    far = flakes(x, t, count * 1.3, 0.2, 2)
    return mix(color2, palette(x * 2), max(near, far * 0.5))
