"""Soft lights of every colour swell quickly, and die away as a filament does."""

from ws28xx import *

effect(
    palette="Jewels",
    tags=["twinkle", "colorful", "holiday"],
    aliases=["Twinklefox"],
    color2=hex_color("#100810"),
    color2_label="Background",
)
density = slider("Density", 0.2, 1, default=0.8)
size = slider("Size", 1, 9, default=3, step=2)


def pixel(t, i):
    place = (i + 0.5) * (1 / size)
    clock = t / 2.7 + hash(floor(place))
    luck = hash(floor(place), floor(clock))
    age = frac(clock)
    halo = 0.5 + triangle(place) * 0.5
    # Blue is the first to go as it cools.
    color = palette(luck * 40) * rgb(1, 1 - age * 0.25, 1 - age * 0.5)
    return mix(color2, color, ease_out(min(age * 5, 1.25 - age * 1.25)) * halo * (luck < density))
