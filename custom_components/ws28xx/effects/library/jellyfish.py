"""Glowing jellyfish push themselves along, and trail their tentacles."""

from ws28xx import *

effect(palette="Nebula", tags=["nature", "calm"], color2=hex_color("#000c30"), color2_label="Water")
tentacles = slider("Tentacles", 0.2, 0.9, default=0.6)


def pixel(x, t, n):
    stroke = t / 2.5
    place = (floor(stroke) + ease_out(frac(stroke))) / 5 + t / 30 + 0.6 - x * (0.4 + sqrt(n) / 6)
    back = frac(place)
    push = 1 - frac(stroke)
    bell = ease_out(1 - abs(back - 0.13) * 8) * (0.65 + wave(push * push) * 0.35)
    threads = clamp(1 - back * (1 / tentacles)) * (back > 0.13) * (0.3 + wave(back * 9 - t) * 0.5)
    return mix(color2, gradient(0.4 + hash(floor(place)) * 0.6 - back * 0.5), max(bell, threads))
