"""Shapes grow and fold in a ring of mirrors."""

from ws28xx import *

effect(palette="Jewels", tags=["colorful", "calm"])
mirrors = slider("Mirrors", 2, 8, default=4, step=1)


def pixel(t, distance, angle, width, height):
    away = distance * min(sqrt(hypot(width, height)) * 0.55 + 0.6, 20)
    aside = triangle(angle * mirrors) * away * (1.8 / mirrors)
    pattern = noise(away - t / 3, aside * 1.5, t / 4)
    return palette(pattern * 1.3 + t / 23) * clamp(wave(pattern * 2) * 1.6, 0.1, 1)
