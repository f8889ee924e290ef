"""Eyes look about, and blink now and then. A square matrix has just one."""

from ws28xx import *

effect(palette="Sapphire", tags=["holiday", "lively"], aliases=["Googly eyes"])
iris = slider("Iris", 0.35, 0.8, default=0.58)


def glance(t, seed):
    return mix(hash(floor(t), seed), hash(floor(t) + 1, seed), ease(frac(t) * 5 - 4)) - 0.5


def pixel(x, y, t, width, height):
    eyes = 2 if width >= height * 1.7 else 1
    radius = clamp(min(width / eyes, height) / 2, 2, 100)
    apart = (eyes - 1) * min(width / 4 / radius, 1.7)
    wide, tall = min(width / radius, 9), min(height / radius, 9)
    across = x * wide - wide / 2
    u, v = across - (apart if x > 0.5 else -apart), y * tall - tall / 2
    opening = 1 - spot(t % 4.3, 3.5, 0.2)
    outline = 0.5 - (u * (0.7 / clamp(apart * 0.85, 1, 1.4))) ** 2 - v * v / 2
    white = clamp(min(outline, opening - abs(v)) * radius + 0.3, 0, 0.9)
    away = hypot(u - glance(t / 1.4, 0) * 0.9, v - glance(t / 1.4, 1) * 0.6) * radius
    outside = clamp(away + 0.5 - iris * radius)
    ring = clamp(away + 0.5 - iris * radius / 2) - outside
    return gradient(0.55) * (ring * white) + outside * white
