"""Comets of two colours fly in opposite directions, and mix where they cross."""

from ws28xx import *

effect(tags=["chase", "lively"], aliases=["Multi comet"], color2=hex_color("#00a0ff"))
tail = slider("Tail", 0.1, 1, default=0.5)


def comet(clock, sharpness):
    behind = frac(clock)
    return min(behind * sharpness, 1) * ease_in(1 - behind * (1 / tail) * 0.8)


def pixel(x, t, n):
    comets = 0.3 + sqrt(n) / 6
    out = comet(t / 2.1 + 0.3 - x * comets, n / comets)
    back = comet(t / 2.9 + x * comets, n / comets)
    return light_color * ease_out(out) + color2 * ease_out(back)
