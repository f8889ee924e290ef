"""Columns of changing glyphs stream down the screen. On a small matrix each is one pixel."""

from ws28xx import *

effect(palette="Emerald", tags=["lively"], aliases=["Matrix", "Digital rain"])
tail = slider("Tail", 0.2, 1.4, default=0.8)


def pixel(x, y, t, width, height):
    is_large = height >= 24
    column, row = floor(x * width), floor(y * height)
    wide, tall = (4, 5) if is_large else (1, 1)
    lane, line = column // wide, row // tall
    luck = hash(lane)
    behind = frac(t * (0.22 + luck * 0.25) + luck * 37 - line * (tall / height / 1.7)) * 1.7
    change = floor(t * 1.5 + luck + line * 0.375)
    ink = hash(column + change * 64, row)
    is_gap = column % wide == 3 or row % tall == 4
    if is_large and (is_gap or ink < 0.35):
        return BLACK
    glow = ramp(behind, tail, 0) * (0.7 + ink * 0.3)
    return gradient(1 if behind < tall / height else 0.6) * glow
