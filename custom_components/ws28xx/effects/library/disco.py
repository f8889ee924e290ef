"""Panels of colour change on the beat, like a dance floor."""

from ws28xx import *

effect(palette="Party", tags=["lively", "colorful"], aliases=["Party"])
panels = slider("Panels", 0.3, 2, default=0.9)
punch = slider("Punch", 0, 1, default=0.5)


def pixel(x, t, n):
    beat = t * 2
    panel = floor(x * ceil(sqrt(n) * panels))
    color = palette(floor(hash(panel, floor(beat)) * 6) / 6)
    # Odd and even panels take turns to lead.
    leads = (panel + floor(beat)) % 2
    return color * ((0.45 + leads * 0.55) * (1 - frac(beat) * punch))
