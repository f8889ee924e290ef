"""Flakes drift down on the wind, the near ones brighter and faster than the far."""

from ws28xx import *

effect(palette="Cool white", tags=["nature", "holiday"])
amount = slider("Amount", 0.15, 1, default=0.6)


def pixel(x, y, t, width, height):
    level = 0.0
    for k, glow in enumerate([1.3, 0.55]):
        size = min(sqrt(height) + 2, 9) * (1 - k * 0.25)
        across = x * min(width / size, 100) + wave(t / 9 + k / 5) * 1.5 + wave(y + t / 4) * 0.25
        luck = hash(floor(across), k)
        down = y * min(height / size, 100) - t * (0.9 - k * 0.3) + luck
        flake = hash(floor(down), luck)
        u, v = frac(across) - 0.3 - frac(flake * 16) * 0.4, frac(down) - 0.5
        near = 1 - (u * u + v * v) * (size * size / (1 + height / (30 + k * 90)))
        level = max(level, near * glow * (flake < amount))
    return gradient(0.7) * min(level, 1)
