"""You fall down a winding tunnel with panelled walls."""

from ws28xx import *

effect(palette="Tropical", tags=["lively", "colorful"])
panels = slider("Panels", 2, 8, default=4, step=1)


def pixel(x, y, t, n, width, height):
    zoom = 2 / sqrt(n)
    u = (x - 0.35 - wave(t / 7) * 0.3) * min(width * zoom, 50)
    v = (y - 0.35 - wave(t / 9) * 0.3) * min(height * zoom, 50)
    away = hypot(u, v)
    depth = (0.3 + min(height, 40) / 24) / (away + 0.25)
    around = wave(atan2(u, v) / tau * panels + depth * 0.3 + t / 5) - 0.5
    wall = clamp(0.6 + around * (wave(depth + t * 0.8) - 0.5) * 6, 0.15, 1)
    return palette(depth * 0.3 + t / 6) * (wall * clamp(away * 2.5 - 0.2))
