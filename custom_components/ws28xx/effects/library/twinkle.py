"""Pixels swell and fade like stars, each in its own time."""

from ws28xx import *

effect(palette="Warm white", tags=["calm", "twinkle"])
density = slider("Density", 0.1, 1, default=0.55)


def pixel(i, t):
    # Each pixel has a clock of its own, and throws the dice again whenever it ticks.
    clock = t * mix(0.25, 0.6, hash(i)) + hash(i, 1)
    tick = floor(clock)
    shines = hash(i, tick, 1) < density
    return palette(hash(i, tick)) * (wave(clock) * shines)
