"""Rain slants down from a dark cloud, and splashes on the ground."""

from ws28xx import *

effect(palette="Sky", tags=["nature"])
wind = slider("Wind", -1, 1, default=0.3)


def pixel(x, y, t, width, height):
    column, row = floor(x * width), floor(y * height)
    luck = hash(column - floor(row * wind))
    fall = t * (0.7 + luck * 0.5) + luck * 23 - y * 0.45
    drop = ramp(frac(fall), 0.09 + 1 / height, 0) * (0.9 + luck * 0.5)
    billow = noise(x * (width / sqrt(height) / 1.5) - t / 3, t / 3)
    cloud = clamp((billow * 0.25 + 0.06 - y) * 9) * (0.25 + billow * 0.25)
    puddle = (row == height - 1) * (0.25 + ramp(frac(fall), 0.3, 0) * 0.75)
    return gradient(0.35) * max(drop * ramp(y, 0.05, 0.3), puddle) + gradient(0.9) * cloud
