"""Pendulums of different lengths fall out of step, weave patterns, and meet again."""

from ws28xx import *

effect(palette="Rainbow")
size = slider("Size", 0, 0.15, default=0.035)


def pixel(x, t):
    color = BLACK
    for bob in range(6):
        # Each makes one more swing a minute than the one before.
        center = 0.05 + wave(t * (10 + bob) / 60) * 0.9
        color += palette(bob / 6) * spot(x, center, size)
    return color
