"""A striped ball spins as it bounces from wall to wall."""

from ws28xx import *

effect(palette="Party", tags=["lively"], color2=hex_color("#101838"), color2_label="Background")
size = slider("Size", 0.2, 0.45, default=0.33)


def pixel(x, y, t, width, height):
    radius = clamp(min(width, height) * size, 1, 100)
    flight, roll = frac(t / 1.5), triangle(t / 7 + 0.2)
    u = x * width - radius - roll * (width - 2 * radius)
    v = y * height - radius - (2 * flight - 1) ** 2 * (height - 2 * radius)
    away = hypot(u, v)
    stripe = floor(frac(atan2(v, u) / tau - roll * 2) * 6)
    shade = clamp(0.9 - (u + v) * (0.25 / radius))
    return mix(color2, palette(stripe / 6) * shade, radius + 0.5 - away)
