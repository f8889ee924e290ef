"""A fir with a star and twinkling lights stands in the snow. A wide matrix has several."""

from ws28xx import *

effect(
    palette="Vintage bulbs",
    tags=["holiday", "twinkle"],
    color2=hex_color("#089020"),
    color2_label="Tree",
    color3=hex_color("#ffd040"),
    color3_label="Star",
)
lights = slider("Lights", 0, 0.5, default=0.2)


def pixel(x, y, t, i, width, height):
    trees = clamp(floor(width / height * 0.9), 1, 50)
    aside = abs(frac(x * trees) - 0.5) * min(width / trees / height, 9)
    bough = (y - 0.08) * 0.47 + frac(y * 3.45) * (0.11 if height > 12 else 0.04) * min(y * 3, 1)
    tree = clamp((bough - aside) * min(height, 100) + 0.5) * (y < 0.87)
    luck = hash(i)
    if aside + abs(y - 0.07) < 0.1:
        return color3 * (0.7 + wave(t / 2) * 0.3)
    if tree > 0.7 and luck < lights * (1 + 4 / height):
        return palette(luck * 60) * (0.6 + wave(t / 2 + luck * 90) * 0.4)
    flake = hash(floor(x * width), floor(y * height - t * 2.5)) < 0.025
    return color2 * max(tree, 0.35 * (aside < 0.07)) + flake * 0.5 * (1 - tree)
