"""Bands of colour sweep through from ever new directions, in depth too on a 3D map."""

from ws28xx import *

effect(palette="Rainbow", tags=["colorful", "calm"])
bands = slider("Bands", 0.3, 3, default=1)


def pixel(x, y, z, t, width, height):
    zoom = bands / hypot(width, height) * 1.3
    across = (x - 0.5) * (width * zoom * cos(t / 5)) + (y - 0.5) * (height * zoom * sin(t / 5))
    return palette(across + (z - 0.5) * (bands * sin(t / 7)) - t / 6)
