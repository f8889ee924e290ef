"""A bar shrinks as the minutes run out, and then the whole strip pulses."""

from ws28xx import *

effect(tags=["signal"], aliases=["Countdown"], color2_label="Background")
minutes = slider("Minutes", 1, 120, default=10, step=1)


def pixel(x, t):
    left = 1 - min(t / 60, minutes) / minutes
    if left <= 0:
        return mix(color2, gradient(1 - left), mix(0.2, 1, wave(t / 1.5)))
    tick = spot(x, left, 0.03) * wave(t)
    return mix(color2, gradient(1 - left), mix(0.15, 1 - tick * 0.6, fill(x, left)))
