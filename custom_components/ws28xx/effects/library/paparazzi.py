"""Cameras flash here and there along a red carpet."""

from ws28xx import *

effect(
    palette="Cool white",
    tags=["lively", "twinkle"],
    aliases=["Camera flashes"],
    flashes=True,
    color2=hex_color("#500008"),
    color2_label="Background",
)
crowd = slider("Crowd", 0.05, 0.7, default=0.25)


def pixel(x, t, n):
    place = x * ceil(sqrt(n))
    clock = t * 3 + hash(floor(place))
    luck = hash(floor(place), floor(clock))
    flash = ease_in(1.3 - frac(clock) * 2) * (luck < crowd * (0.4 + wave(t / 5) * 1.2))
    return mix(color2, palette(luck * 30), flash * triangle(place) * 1.6)
