"""Curtains of light hang in the night sky, and fold slowly."""

from ws28xx import *

effect(palette="Aurora", tags=["calm", "nature"])
length = slider("Length", 0.3, 1.2, default=0.7)


def pixel(x, y, t, width, height):
    across = x * (width / (height + 6))
    hem = 0.45 + noise(across * 1.7 + t / 9, t / 4) * 0.55
    rays = noise(across * 7 + y * 0.8 - t / 3, t / 1.5)
    above = hem - y
    fade = clamp(1 - above * (1 / length))
    level = clamp(above * min(height / 2, 9) + 0.8) * fade * (0.45 + rays * 0.9)
    return gradient(0.15 + above * (1.1 / length)) * level
