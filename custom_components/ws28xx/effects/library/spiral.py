"""Coloured arms wind out from the centre without end."""

from ws28xx import *

effect(palette="Rainbow", tags=["colorful", "lively"])
arms = slider("Arms", 1, 5, default=2, step=1)
twist = slider("Twist", 0, 2.5, default=1)


def pixel(t, distance, angle, width, height):
    turns = twist * sqrt(hypot(width, height)) * 0.45
    arm = wave(angle * arms + distance * turns - t / 2)
    return palette(distance * 0.6 - t / 9) * ease(arm * 1.3)
