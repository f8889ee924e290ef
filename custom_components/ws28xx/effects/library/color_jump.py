"""The whole strip jumps from one colour to another."""

from ws28xx import *

effect(palette="Rainbow", tags=["lively", "colorful"], aliases=["Random colors"])
blend = slider("Blend", 0, 0.8, default=0.15)


def pixel(t):
    clock = t / 1.5
    turn = floor(clock)
    before, after = [palette(each * 0.375) for each in [turn, turn + 1]]
    return mix(before, after, ramp(frac(clock), 0.99 - blend, 1))
