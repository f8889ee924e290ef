"""Red lanterns with golden hearts sway on a line."""

from ws28xx import *

effect(
    palette="Lunar new year",
    tags=["holiday", "calm"],
    aliases=["Lunar new year", "Chinese new year"],
    color2_label="Background",
)
breeze = slider("Breeze", 0, 0.5, default=0.25)


def pixel(x, t, n):
    place = x * ceil(sqrt(n) / 1.7)
    sway = (wave(t / 3.3 - floor(place) * 0.17) - 0.5) * breeze
    near = 1 - abs(frac(place) - 0.5 - sway) * 2.7
    return mix(color2, gradient(near * (0.85 + noise(floor(place), t) * 0.3)), near * 4)
