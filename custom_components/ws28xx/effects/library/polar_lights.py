"""Curtains of light hang in the night sky, and fold slowly."""

from ws28xx import *

effect(palette="Aurora", tags=["calm", "nature"])
length = slider("Length", 0.3, 1.2, default=0.7)


def pixel(x, y, t, width, height):
    across = x * min(width / (height + 6), 16)
    hem = 0.5 + noise(across * 2 + t / 9, t / 4) / 2
    rays = noise(across * 7 + y - t / 3, t / 1.5)
    above = hem - y
    fade = clamp(above * (-1 / length) + 1)
    level = clamp(above * min(height / 2, 9) + 0.8) * fade * (0.45 + rays * 0.9)
    return gradient(1.15 - fade) * level
