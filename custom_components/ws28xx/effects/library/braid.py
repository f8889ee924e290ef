"""Strands of the light's three colours wind over and under each other."""

from ws28xx import *

effect(
    tags=["calm", "colorful", "chase"],
    aliases=["Helix"],
    color2=hex_color("#c000ff"),
    color3=hex_color("#00d0b0"),
)
twist = slider("Twist", 0.3, 3, default=1)


def pixel(x, t, n):
    turn = x * (sqrt(n) / 4 * twist)
    first = ease_in(wave(turn - t / 3))
    second = ease_in(wave(turn * 0.8 + t / 4 + 0.3))
    third = ease_in(wave(turn * 0.6 - t / 7 + 0.6))
    return mix(mix(color3 * third, color2, second), light_color, first)
