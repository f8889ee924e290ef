"""A sheet of shining silk billows in a breeze."""

from ws28xx import *

effect(palette="Amethyst", tags=["calm"])
folds = slider("Folds", 0.5, 2, default=1)


def pixel(x, y, t, width, height):
    zoom = folds / (5 + height * 0.45)
    u, v = x * min(width * zoom, 100), y * min(height * zoom, 100)
    sway = wave(v * 0.45 - u * 0.2 + t / 7) * 0.7 + wave(u * 0.37 + t / 11) * 0.6
    fold = wave(u + v * 0.4 + sway - t / 4)
    return gradient(fold * 0.55 + fold**8 * 0.45) * (0.3 + fold * 0.7)
