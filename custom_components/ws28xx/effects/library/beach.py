"""Waves run up the sand with a line of foam, and slowly draw back."""

from ws28xx import *

effect(palette="Lagoon", tags=["calm", "nature"], color2=hex_color("#e0a040"), color2_label="Sand")
reach = slider("Reach", 0.3, 1, default=0.8)


def shore(clock):
    age = frac(clock)
    surge = ease_out(age / 0.35) * ease(ramp(age, 1, 0.35))
    return 0.15 + surge * (reach - 0.1) * mix(0.7, 1, hash(floor(clock)))


def pixel(x, t):
    edge = shore(t / 8 + 0.05) + noise(x * 6, t) * 0.04
    depth = edge - x
    foam = ease_in(ramp(depth, 0.25, 0)) * (0.5 + noise(x * 25, t * 1.5) * 0.3)
    water = gradient(0.4 - depth * 0.5 + foam)
    # The sand is darker where it is still wet.
    sand = color2 * (0.5 + ramp(depth, 0, -0.3) * 0.3)
    return mix(sand, water, ramp(depth, -0.04, 0))
