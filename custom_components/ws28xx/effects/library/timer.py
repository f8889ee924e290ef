"""A bar shrinks as the minutes run out, and then the whole strip pulses."""

from ws28xx import *

minutes = slider("Minutes", 1, 120, default=10, step=1)


def pixel(x, t):
    left = 1 - min(t / 60, minutes) / minutes
    if left <= 0:
        return light_color * mix(0.2, 1, wave(t / 1.5))
    tick = spot(x, left, 0.03) * wave(t)
    return light_color * mix(0.15, 1 - tick * 0.6, fill(x, left))
