"""You fall down a winding tunnel with panelled walls."""

from ws28xx import *

effect(palette="Tropical", tags=["lively", "colorful"])
panels = slider("Panels", 2, 8, default=4, step=1)


def pixel(x, y, t, n, width, height):
    wide, tall = min(width * 2 / sqrt(n), 50), min(height * 2 / sqrt(n), 50)
    u = x * wide - wide * (0.35 + wave(t / 7) * 0.3)
    v = y * tall - tall * (0.35 + wave(t / 9) * 0.3)
    away = hypot(u, v)
    depth = (0.3 + min(height, 40) / 24) / (away + 0.25)
    around = triangle(atan2(u, v) * (1 / tau) * panels + depth / 4 + t / 5) - 0.5
    wall = clamp(0.6 + around * (triangle(depth + t * 0.8) - 0.5) * 10, 0.15, 1)
    return palette(depth / 4 + t / 6) * min(wall, away * 2)
