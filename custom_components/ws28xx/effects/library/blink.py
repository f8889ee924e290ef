"""The whole strip switches between the light's colour and a second one."""

from ws28xx import *

effect(tags=["signal"], color2_label="Background")
share = slider("Time on", 0.1, 0.9, default=0.5)


def pixel(t):
    return palette(floor(t / 1.2) / 6) if square(t / 1.2, share) else color2
