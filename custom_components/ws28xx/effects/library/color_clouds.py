"""Soft clouds of colour billow and drift."""

from ws28xx import *

effect(palette="Tropical", tags=["calm", "colorful"])
size = slider("Size", 0.5, 2.5, default=1)


def pixel(x, y, t, width, height):
    zoom = 1 / (size * sqrt(height) * 1.9)
    u, v = x * (width * zoom), y * (height * zoom)
    cloud = noise(u + v * 0.5 - t / 8, v - u * 0.25, t / 4)
    return palette(cloud * 1.25 + t / 25)
