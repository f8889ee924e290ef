"""A striped ball spins as it bounces from wall to wall."""

from ws28xx import *

effect(palette="Party", tags=["lively"], color2=hex_color("#101838"), color2_label="Background")
size = slider("Size", 0.2, 0.45, default=0.33)


def pixel(x, y, t, width, height):
    radius = clamp(min(width, height) * size, 1, 100)
    flight, roll = frac(t / 1.5), triangle(t / 7 + 0.2)
    wide, tall = min(width / radius, 100), min(height / radius, 100)
    u = x * wide - (1 + roll * (wide - 2))
    v = y * tall - (1 + (2 * flight - 1) ** 2 * (tall - 2))
    stripe = floor(frac(atan2(v, u) / tau - roll * 2) * 6)
    ball = min(u * u + v * v, 2) * (radius / -2) + (radius + 1) / 2
    return mix(color2, palette(stripe / 6), ball)
