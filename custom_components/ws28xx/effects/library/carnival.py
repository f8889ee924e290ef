"""Strings of shiny beads swing past each other."""

from ws28xx import *

effect(palette="Mardi gras", tags=["holiday", "lively", "colorful"], aliases=["Mardi gras"])
size = slider("Size", 2, 12, default=4, step=1)


def pixel(t, i):
    row = i * (1 / size)
    # Every other string of six beads swings the other way.
    swing = (wave(t / 4) - 0.5) * 2.5
    place = row + (swing if square(row / 12) else -swing)
    shine = wave(place)
    return (
        palette(floor(place) / 3) * (0.3 + shine * 0.7)
        + ease_in(shine * 2 - 1) * wave(row / 9 - t / 2) * 0.35
    )
