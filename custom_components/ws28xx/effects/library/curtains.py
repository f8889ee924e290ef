"""Curtains part in the middle to show a bright stage, and close again."""

from ws28xx import *

effect(tags=["calm"], color2=hex_color("#b00018"), color2_label="Curtains")
opening = slider("Opening", 0.3, 1.1, default=0.85)


def pixel(x, t, n):
    gap = ease(triangle(t / 9 + 0.12) * 1.5 - 0.2) * opening / 2
    beyond = abs(x - 0.5) - gap
    # The folds crowd together as the cloth is drawn aside.
    folds = wave(beyond * (sqrt(n) / 3 / (0.65 - gap)))
    return mix(palette(x), color2 * (1 - folds * 0.6), beyond * n + 0.5)
