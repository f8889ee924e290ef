"""Rockets climb from the start of the strip, and burst into glittering colour."""

from ws28xx import *

effect(palette="Party", flashes=True, tags=["lively", "holiday"])
size = slider("Size", 0.1, 0.6, default=0.3)


def firework(x, clock, seed, glitter):
    shot, age = floor(clock), frac(clock)
    top = mix(0.3, 0.85, hash(shot, seed))
    rocket = spot(x, top * ease_out(age / 0.25), 0.025) * ((age < 0.25) * 0.5)
    burst = ramp(age, 0.25, 1)
    radius = (1 - (1 - burst) ** 4) * size
    away = abs(x - (top - burst * burst * 0.1))
    shell = fill(away, radius) * (0.45 + ramp(away, 0, radius) * 0.75)
    stars = shell * mix(1, glitter, ramp(burst, 0.1, 0.5)) * ease_out(1 - burst)
    return palette(floor(hash(shot, seed, 1) * 6) / 6) * max(rocket, stars)


def pixel(x, t, i):
    glitter = ease_in(hash(i, floor(t * 12)))
    return firework(x, t / 3.1 + 0.28, 1, glitter) + firework(x, t / 3.9 + 0.05, 2, glitter)
