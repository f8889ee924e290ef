"""Specks of every colour pop up and fade."""

from ws28xx import *

effect(palette="Party", tags=["lively", "colorful", "twinkle"], aliases=["Party confetti"])
density = slider("Density", 0.1, 1, default=0.5)


def pixel(i, t):
    clock = t / 1.6 + hash(i)
    luck = hash(i, floor(clock))
    return palette(luck * 50) * ((1 - frac(clock)) * (luck < density))
