"""Two lights circle each other, stretching as they hurry, while you wait for something."""

from ws28xx import *

effect(tags=["signal"], aliases=["Loading"], color2_label="Background")
size = slider("Size", 0.03, 0.3, default=0.1)


def pixel(x, t):
    swing = wave(t / 2.4) * 0.42
    stretch = size * (0.7 + wave(t / 1.2) * 0.9)
    return mix(color2, palette(t / 12), max(ease(spot(abs(x - 0.5), swing, stretch) * 1.3), 0.15))
