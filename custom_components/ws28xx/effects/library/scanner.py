"""An eye sweeps from end to end and back, leaving an afterglow."""

from ws28xx import *

effect(tags=["chase"], aliases=["Larson scanner", "Cylon"], color2_label="Background")
size = slider("Size", 0, 0.3, default=0.06)
trail = slider("Trail", 0.01, 0.5, default=0.18)


def pixel(x, t):
    clock = t / 3
    # The eye passes each place twice a round: once going out, and once coming back.
    since = min(frac(clock - x / 2), frac(clock + x / 2))
    afterglow = ease_in(ramp(since, trail, 0)) * 0.7
    return mix(color2, palette(t / 14), max(ease_out(spot(x, triangle(clock), size)), afterglow))
