"""Blocks drop from the far end and pile up, until the strip is full."""

from ws28xx import *

effect(palette="Tropical", tags=["lively", "colorful"], aliases=["Tetris"])
blocks = slider("Blocks", 3, 20, default=8, step=1)


def pixel(x, t):
    # The pile takes four fifths of a round to build, then stands, then fades.
    age = frac(t / 16 + 0.01)
    landed = min(age * 1.25, 1) * blocks
    pile = floor(landed)
    bottom = mix(blocks - 0.5, pile, ease_in(frac(landed))) / blocks
    falling = (fill(x, bottom + 1 / blocks) - fill(x, bottom)) * (pile < blocks)
    row = floor(x * blocks)
    color = palette(min(row, pile) * 0.2 + floor(t / 16 + 0.01) * 0.4)
    return color * (max(row < pile, falling) * ramp(age, 1, 0.95))
