"""Pendulums of different lengths fall out of step, weave patterns, and meet again."""

from ws28xx import *

effect(palette="Rainbow", tags=["colorful"])
size = slider("Size", 0, 0.15, default=0.035)


def pixel(x, t):
    color = BLACK
    for bob in range(6):
        # Each makes one more swing in two minutes than the one before.
        center = 0.05 + wave(t * (9 + bob) / 120) * 0.9
        color += palette(bob / 6) * spot(x, center, size)
    return color
