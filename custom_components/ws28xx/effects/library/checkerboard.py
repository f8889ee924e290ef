"""A chequered cloth turns, and comes nearer and goes away."""

from ws28xx import *

effect(palette="Synthwave", tags=["lively"], aliases=["Rotozoom"])
size = slider("Size", 0.6, 2, default=1)


def pixel(x, y, t, width, height):
    square_size = min(sqrt(height), 20) * size * (1.1 + wave(t / 11))
    turn = t / 3 + wave(t / 13) * 2
    c, s = cos(turn) / square_size / 2, sin(turn) / square_size / 2
    u, v = (x - 0.5) * width, (y - 0.5) * height
    a, b = u * c + v * s + t / 5, v * c - u * s
    first = clamp((triangle(a) - 0.5) * square_size * 2, -1, 1)
    second = clamp((triangle(b) - 0.5) * square_size * 2, -1, 1)
    return palette((a + b) / 6) * (0.5 + first * second * 0.5)
