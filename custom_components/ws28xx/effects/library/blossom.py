"""Flowers open one inside the other, and turn as they grow."""

from ws28xx import *

effect(palette="Tropical", tags=["nature", "colorful"])
petals = slider("Petals", 3, 8, default=5, step=1)


def pixel(t, distance, angle, width, height):
    outline = 0.55 + ease_out(triangle((angle + t / 24) * petals)) * 0.45
    layers = min(sqrt(hypot(width, height)) * 0.6, 9)
    place = sqrt(distance / outline) * layers - t / 3
    return palette(floor(place) * 0.382) * (0.3 + frac(place) * 0.7)
