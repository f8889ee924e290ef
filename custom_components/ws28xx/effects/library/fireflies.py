"""Fireflies wander in the dark, each glowing for a moment."""

from ws28xx import *

effect(palette="Firefly", tags=["calm", "nature", "twinkle"])
amount = slider("Amount", 0.3, 1, default=0.75)


def swarm(x, t, n, seed):
    # Each firefly keeps to a stretch of its own, and sets off from a new place whenever it glows.
    place = x * ceil(sqrt(n) / 2) + seed / 2
    fly = floor(place)
    clock = t / (3.3 + seed) + fly * 0.375 + seed * 0.4
    luck = hash(fly + seed * 99, floor(clock))
    center = 0.25 + wave(luck * 40 + frac(clock) * 0.5) * 0.5
    body = ease_out(1 - abs(frac(place) - center) * clamp(sqrt(n), 4, 12))
    return body * (wave(clock) * (luck < amount))


def pixel(x, t, n):
    return palette(x * 3 + t / 10) * ease_out(swarm(x, t, n, 0) + swarm(x, t, n, 1))
