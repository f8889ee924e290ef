"""A hungry mouth eats its way along a row of dots, with three ghosts behind it."""

from ws28xx import *

effect(
    palette="Neon",
    tags=["chase", "lively"],
    aliases=["Pac man"],
    color2=hex_color("#ffe000"),
    color2_label="Mouth",
)
gap = slider("Gap", 0.5, 4, default=1.5)


def pixel(t, i, n):
    size = 1 + sqrt(n) // 5
    lap = clamp(n / size + 10, 20, 60)
    back = frac(t / 11 + 0.12 - i * (1 / size / lap)) * lap
    mouth = ease_out(1.5 - abs(back - 1) * 1.5) * (0.7 + wave(t * 2) * 0.3)
    pack = (back - 2 - gap) / 2
    ghosts = palette(floor(pack) / 3) * (wave(pack) * (0 < pack < 3))
    dots = (i % (size + 1) == 0) * (back > 10 + gap) * 0.45
    return max(color2 * mouth, ghosts) + light_color * dots
