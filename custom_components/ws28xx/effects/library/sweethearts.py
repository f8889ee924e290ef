"""Pairs of lights draw near, hesitate, meet, and blush."""

from ws28xx import *

effect(palette="Valentine", tags=["holiday", "calm"], aliases=["Valentine", "Valentine's day"])
blush = slider("Blush", 0.15, 0.8, default=0.45)


def pixel(x, t, n):
    couples = ceil(sqrt(n) / 5)
    away = abs(frac(x * couples) - 0.5)
    age = frac(t / 7 + floor(x * couples) * 0.382 + 0.1)
    apart = max(0.42 - age * 0.75 + wave(age * 5.5) * 0.08 * (age < 0.55), 0)
    hearts = spot(away, apart, 0.05 + couples / n) * min(age * 12, 1 - age)
    glow = ease_out(ramp(age, 0.55, 0.75)) * ramp(age, 1, 0.8) * clamp(1.2 - away * (1 / blush))
    level = max(hearts * 1.4, glow)
    return gradient(level * 0.9) * (0.3 + level * 0.9)
