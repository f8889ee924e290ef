"""Pale shapes drift through a purple gloom, and come and go."""

from ws28xx import *

effect(
    palette="Moonlight",
    tags=["holiday", "calm"],
    aliases=["Haunted house", "Halloween ghosts"],
    color2=hex_color("#280048"),
    color2_label="Background",
)
size = slider("Size", 0.15, 0.6, default=0.35)


def ghost(place, t):
    shape = ease((triangle(place) - 1) * (1 / size) + 1.1)
    return shape * wave(t / 5.3 + hash(floor(place)))


def pixel(x, t, n):
    place = x * (0.5 + sqrt(n) / 6) + noise(x * sqrt(n) / 2, t * 1.2) * 0.1
    seen = max(ghost(place - t / 7 + wave(t / 3) * 0.15, t), ghost(place * 0.8 + t / 9, t + 2))
    return mix(color2, gradient(0.4 + seen * 0.6), ease_out(seen))
