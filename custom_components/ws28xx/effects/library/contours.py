"""The lines of a map creep over hills that rise and sink."""

from ws28xx import *

effect(palette="Tropical", tags=["calm", "colorful"])
lines = slider("Lines", 0.5, 2, default=1)


def pixel(x, y, t, width, height):
    zoom = 1 / (3.5 + height * 0.45)
    land = noise(x * (width * zoom) + t / 17, y * (height * zoom), t / 7)
    line = wave(land * (lines * min(2 + height / 10, 6)) + t / 6)
    return palette(land + t / 29) * (line * line)
