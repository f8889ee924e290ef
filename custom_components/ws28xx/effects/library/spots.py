"""Even pools of light stand along the strip, like lamps under the eaves."""

from ws28xx import *

effect(tags=["still"], aliases=["Downlights"], color2_label="Background")
spacing = slider("Spacing", 4, 100, default=15, step=1)
width = slider("Width", 0.15, 1, default=0.65)


def pixel(x, n):
    count = max(round(n / spacing), 1)
    pool = ease((triangle(x * count) - 1) * (1 / width) * 0.9 + 1.15)
    return mix(color2, palette(floor(x * count) / 6), pool)
