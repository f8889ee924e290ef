"""Rows of dots swell and shrink as waves pass through them."""

from ws28xx import *

effect(palette="Candy", tags=["colorful", "calm"], aliases=["Polka dots"])
waves = slider("Waves", 0.3, 2, default=1)


def pixel(x, y, t, width, height):
    size = 4 if height < 24 else 8
    u, v = x * (width / size), y * (height / size)
    phase = (floor(u) * cos(t / 9) + floor(v) * sin(t / 9)) * (waves / 6)
    radius = wave(phase - t / 3) * (size * 0.45 - 0.55) + 1
    away = hypot(frac(u) - 0.5, frac(v) - 0.5) * size
    return palette(phase / 3 + t / 15) * clamp(radius - away)
