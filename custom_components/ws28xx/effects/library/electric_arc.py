"""A crackling arc stretches between two points, until it snaps."""

from ws28xx import *

effect(palette="Blue flame", tags=["lively"], aliases=["Tesla coil"], flashes=True)
crackle = slider("Crackle", 0.1, 1, default=0.6)


def pixel(x, t, n):
    arcs = ceil(n / 120)
    clock = t / 2.2 + floor(x * arcs) * 0.382 + 0.2
    age = frac(clock)
    beyond = abs(frac(x * arcs) - 0.35 - hash(floor(clock)) * 0.3) - age * 0.35
    ends = clamp(1.1 - abs(beyond) * min(n / arcs, 25))
    arc = (beyond < 0) * (1 - noise(x * sqrt(n) * 2, t * 14) * crackle * 1.4)
    return gradient(max(ends, arc, 0.3 - beyond * 2) * ramp(age, 1, 0.9))
