"""Every other group of pixels lights up in turn, in two colours, as at a level crossing."""

from ws28xx import *

effect(tags=["signal", "holiday"], aliases=["Railway"], color2=hex_color("#ff0010"))
width = slider("Width", 1, 30, default=3, step=1)
fade = slider("Fade", 0.02, 1, default=0.4)


def pixel(t, i, n):
    turn = ease((triangle(t / 2 + 0.1) - 0.5) / fade + 0.5)
    is_odd = i // min(width, ceil(n / 2)) % 2
    return color2 * turn if is_odd else light_color * (1 - turn)
