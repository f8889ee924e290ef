"""Golden moons wax and wane among the stars of a green night."""

from ws28xx import *

effect(
    palette="Gold",
    tags=["holiday", "calm", "twinkle"],
    aliases=["Ramadan", "Eid"],
    color2=hex_color("#004020"),
    color2_label="Background",
)
size = slider("Size", 0.15, 0.8, default=0.45)


def pixel(x, t, i, n):
    place = x * ceil(sqrt(n) / 5)
    across = (frac(place) - 0.5) * (2 / size)
    disc = clamp((1 - abs(across)) * 6)
    # The shadow slides over the disc, and always leaves a sliver lit.
    lit = clamp((across + wave(t / 12 + floor(place) * 0.375 + 0.2) * 1.7 - 0.4) * 4)
    star = ease_in(wave(t / 3 + hash(i))) * (hash(i, 1) < 0.2) * (1 - disc)
    return mix(color2, gradient(0.6 + star * 0.4), max(disc * (0.125 + lit), star))
