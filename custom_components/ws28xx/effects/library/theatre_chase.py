"""Every third bulb is lit, and they step along as on a theatre's sign."""

from ws28xx import *

effect(tags=["chase"], aliases=["Theater", "Theater chase", "Marquee"], color2_label="Background")
spacing = slider("Spacing", 2, 8, default=3, step=1)
glow = slider("Glow", 0, 0.5, default=0.15)


def pixel(t, i):
    color = palette(t / 14)
    return color if (i - floor(t * 5)) % spacing == 0 else mix(color2, color, glow)
