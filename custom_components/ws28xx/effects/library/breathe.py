"""The light swells and sinks, at the pace of slow breathing."""

from ws28xx import *

effect(tags=["calm"], aliases=["Breathing"], color2_label="Background")
depth = slider("Depth", 0.2, 1, default=0.7)


def pixel(t):
    # Breathing out takes longer than breathing in.
    age = frac(t / 6 + 0.2)
    breath = ease(min(age / 0.4, (1 - age) / 0.6))
    return mix(color2, palette(t / 36), mix(1 - depth, 1, breath))
