"""Arrowheads run to the right, or whichever way you turn them."""

from ws28xx import *

effect(tags=["signal", "chase"], color2=BLACK, color2_label="Background")
heading = slider("Direction", -180, 180, default=0, step=90)


def pixel(x, y, t, width, height):
    u, v = (x - 0.5) * width, (y - 0.5) * height
    is_upright = abs(heading) == 90
    ahead = (v if is_upright else u) * (1 if 0 <= heading <= 90 else -1)
    gap = max((width if is_upright else height) * 0.7, 7)
    phase = frac((ahead + abs(u if is_upright else v)) * (1 / gap) - t * 0.9)
    level = min(ramp(phase, 0.35, 0.8), clamp((1 - phase) * gap))
    return mix(color2, palette(t / 20), level)
