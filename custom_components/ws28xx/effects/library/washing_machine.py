"""Colours tumble one way, rest, and tumble back."""

from ws28xx import *

effect(palette="Candy", tags=["lively", "colorful"])
spin = slider("Spin", 0.5, 6, default=2.5)


def pixel(x, t, n):
    place = x * sqrt(n) / 2.5 + ease(triangle(t / 7 + 0.1) * 1.4 - 0.2) * spin
    return palette(place * 0.3) * (0.2 + ease_out(wave(place)) * 0.8)
