"""Every third bulb is lit, and they step along as on a theatre's sign."""

from ws28xx import *

spacing = slider("Spacing", 2, 8, default=3, step=1)
glow = slider("Glow", 0, 0.5, default=0.15)


def pixel(i, t):
    return light_color * (1 if (i - floor(t * 5)) % spacing == 0 else glow)
