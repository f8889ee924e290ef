"""A striped snake winds down the matrix, row by row, and eats what lies in its way."""

from ws28xx import *

effect(palette="Spring", tags=["chase"], color2=RED, color2_label="Food")
length = slider("Length", 0.1, 0.7, default=0.35)


def pixel(x, y, t, width, height):
    size = 1 + min(width, height) // 16
    columns, rows = clamp(width // size, 1, 120), clamp(height // size, 1, 120)
    column, row = floor(x * columns), floor(y * rows)
    # It takes every other row, and steps down at their ends.
    lap, is_between = row // 2, row % 2
    along = columns - 1 - column if lap % 2 else column
    is_path = not is_between or along == columns - 1
    step = lap * (columns + 1) + along + is_between
    steps = ceil(rows / 2) * (columns + 1)
    head = floor(frac(t * ((4 + sqrt(steps) / 2) / steps) + 0.4) * steps)
    behind = (head - step) % steps
    if behind < steps * length:
        return palette(behind / 16) * is_path
    return color2 * (is_path and hash(step) < 0.09 and behind > steps * 0.6)
