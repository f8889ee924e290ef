"""Trains of coloured carriages run by, each behind a headlamp."""

from ws28xx import *

effect(
    palette="Jewels",
    tags=["chase", "colorful"],
    color2=hex_color("#080818"),
    color2_label="Background",
    color3_label="Headlamp",
)
carriages = slider("Carriages", 1, 9, default=5, step=1)


def pixel(t, i, n):
    length = 1.5 + sqrt(n) / 2.5
    back = frac((t * 3 + 2) / 13 - i * (1 / length) / 13) * 13
    body = clamp((1 - abs(frac(back) - 0.5) * 2) * length / 2) * (back < carriages + 1)
    return mix(color2, color3 if back < 1 else palette(floor(back) / 5), body)
