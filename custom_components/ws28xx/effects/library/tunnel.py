"""Rings of colour well up in the middle and rush outwards."""

from ws28xx import *

effect(palette="Neon", tags=["lively", "colorful"], aliases=["Hypnotic"])
rings = slider("Rings", 0.3, 3, default=1)


def pixel(x, t, n):
    away = abs(x - 0.5) * 2
    depth = ease_out(away * 0.85) * (sqrt(n) / 2.5 * rings) - t * 0.9
    return palette(hash(floor(depth)) * 0.3 + t / 12 - away * 0.5) * (
        ease_out(wave(depth)) * (0.5 + away * 0.5)
    )
