"""Stars streak out from the middle, faster and longer as they pass."""

from ws28xx import *

effect(palette="Moonlight", tags=["lively", "chase"], aliases=["Starfield"], flashes=True)
stars = slider("Stars", 0.15, 1, default=0.6)


def streaks(depth, side):
    return ease_in(frac(depth) * 2.5 - 1.5) * (hash(floor(depth), side) < stars)


def pixel(x, t, n):
    away = abs(x - 0.5) * 2
    depth = ease_out(away * 0.9) * (sqrt(n) / 3)
    light = max(streaks(depth - t * 1.5, x > 0.5), streaks(depth * 1.6 - t * 1.3, x < 0.5) * 0.7)
    return gradient(ease_out(light) * (0.6 + away * 0.6))
