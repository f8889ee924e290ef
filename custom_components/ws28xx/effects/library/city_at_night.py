"""Tower blocks with lit windows pass by, against the last of the daylight."""

from ws28xx import *

effect(palette="Twilight", tags=["calm"], color2=hex_color("#ffc860"), color2_label="Windows")
awake = slider("Windows", 0.1, 1, default=0.55)


def pixel(x, y, t, width, height):
    wide = 5 if height < 24 else 9
    column, row = floor(x * width) + floor(t * 3) % 18000, floor((1 - y) * height)
    tower, along = column // wide, column % wide
    roof = floor(height * (0.25 + hash(tower) * 0.6))
    if row < roof:
        is_window = along % 2 and row % 2 and row < roof - 1
        return color2 * (is_window and hash(column, row) < awake)
    is_far_tower = 1 - y < 0.3 + hash((floor(x * width) + floor(t)) // (wide - 2), 1) * 0.4
    return gradient(0.15 + y) * (0.5 if is_far_tower else 0.9)
