"""A Julia set keeps changing its shape."""

from ws28xx import *

effect(palette="Nebula", tags=["colorful"], aliases=["Julia"])
zoom = slider("Zoom", 0.6, 2, default=1)


def pixel(x, y, t, width, height):
    scale = 3.4 / zoom / hypot(width, height)
    u = clamp((x - 0.5) * (width * scale), -2, 2)
    v = clamp((y - 0.5) * (height * scale), -2, 2)
    real, imaginary = cos(t / 7) * 0.3 - 0.62, sin(t / 4.3 + 1) * 0.65
    level, nearest = 0.0, 1.0
    for _ in range(6):
        uu, vv = u * u, v * v
        level += max(1 - (uu + vv) * 0.25, 0)
        nearest = min(nearest, uu + vv)
        u, v = clamp(uu - vv + real, -3, 3), clamp(u * v * 2 + imaginary, -3, 3)
    return gradient(level * 0.095 + max(0.55 - nearest * 4, 0)) * min(level * 0.5, 1)
