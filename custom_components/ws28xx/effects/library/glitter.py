"""Slowly shifting colours, dusted with white glints."""

from ws28xx import *

effect(palette="Christmas", tags=["holiday", "twinkle"], aliases=["Christmas glitter", "Tinsel"])
amount = slider("Amount", 0.02, 0.5, default=0.15)


def pixel(x, t, i, n):
    clock = t * 1.3 + hash(i)
    glint = (hash(i, floor(clock)) < amount) * ease_in(triangle(clock))
    return mix(palette(x * sqrt(n) / 6 + t / 20) * 0.65, WHITE, glint)
