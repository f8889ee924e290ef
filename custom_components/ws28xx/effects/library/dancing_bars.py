"""Bars leap as on a music player's display, under peaks that linger. It does not listen."""

from ws28xx import *

effect(palette="Traffic light", tags=["lively"], aliases=["Spectrum"])
energy = slider("Height", 0.5, 1.5, default=1)


def pixel(x, y, t, width, height):
    column, size = floor(x * width), 1 + min(width // 20, 3)
    bar, up = column // size, 1 - y
    level = (noise(bar, t * 3) * 0.65 + noise(bar / 4, t) * 0.35) * energy
    peak = max(level + 1 / height, (0.45 + noise(bar, t / 2) * 0.5) * energy)
    if size > 1 and column % size == 0:
        return BLACK
    is_peak = floor(peak * height) == floor(up * height)
    return WHITE * 0.7 if is_peak else gradient(up) * fill(up, level)
