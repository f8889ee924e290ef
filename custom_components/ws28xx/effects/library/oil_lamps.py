"""Small golden flames dance between bands of festive colour."""

from ws28xx import *

effect(
    palette="Diwali",
    tags=["holiday", "fire", "colorful"],
    aliases=["Diwali"],
    color2=hex_color("#ffb030"),
    color2_label="Flames",
)
spacing = slider("Spacing", 4, 40, default=10, step=1)


def pixel(t, i, n):
    place = (i + 0.5) * (1 / min(spacing, n))
    near = triangle(place)
    flame = noise(floor(place), t * 5)
    pattern = palette(near * 0.6 + floor(place) * 0.2 - t / 8) * (0.6 - near * 0.45)
    return mix(pattern, color2 * (0.6 + flame * 0.4), (near + flame * 0.25 - 0.75) * 6)
