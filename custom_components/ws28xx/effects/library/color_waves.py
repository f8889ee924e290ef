"""Waves of colour roll along, lengthening and shortening as they go."""

from ws28xx import *

effect(palette="Coral reef", tags=["calm", "colorful"])
depth = slider("Depth", 0.2, 1, default=0.7)


def pixel(x, t, n):
    place = x * sqrt(n) / 4
    bent = place + wave(place / 3 + t / 13) * 0.9
    color = gradient(triangle(bent * 0.35 - t / 11))
    return color * (1 - ease_in(wave(bent * 1.3 - t / 2.7)) * depth)
