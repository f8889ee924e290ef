"""Keys are struck in runs and chords, and ring out."""

from ws28xx import *

effect(
    palette="Rainbow",
    tags=["lively", "colorful"],
    color2=hex_color("#181818"),
    color2_label="Background",
)
notes = slider("Notes", 0.05, 0.8, default=0.3)


def pixel(x, t, n):
    place = x * ceil(n / (1 + sqrt(n) / 3))
    key = floor(place)
    # Each key is a little later than its neighbour, so that a chord rolls.
    clock = t / 1.2 - triangle(key / 14) * 0.5 + 0.5
    struck = hash(key, floor(clock)) < notes
    color = mix(color2, palette(key / 12), ease_out(1 - frac(clock)) * struck)
    return color * ease_out(0.4 + triangle(place) * 2)
