"""The time in figures. A small matrix shows hours and minutes in turn, and dashes mean no time."""

from ws28xx import *

effect(tags=["signal"], aliases=["Digital clock"], color2=ORANGE, color2_label="Minutes")
dial = slider("Hours", 12, 24, default=24, step=12)
# Each figure is 3 by 5 dots, with an octal digit for each row.
FIGURES = [0o75557, 0o11111, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717]
DASH = 0o00700


def dots(figure, hour):
    return (DASH if hour < 0 else FIGURES[figure]) / 32768


def pixel(x, y, t, hour, width, height):
    hours = floor(hour) if dial == 24 else (floor(hour) + 11) % 12 + 1
    minutes = floor(frac(hour) * 60)
    is_wide = width >= 17 and (width > height * 1.4 or height < 11)
    is_stacked = height >= 11 and not is_wide
    # Hours and minutes each have a box, in which two figures stand with a gap between them.
    stroke = max(min(width // (28 if is_wide else 14), height // (14 if is_stacked else 7)), 1)
    box = (width - 3 * stroke) // 2 - width // 24 if is_wide else width
    room = (height + 1) // 2 - stroke if is_stacked else height
    wide = min((box - stroke) // 2, room * 3 // 4, 100)
    tall = min(room, wide * 2 + 1)
    tall -= (tall - stroke) % 2
    pair = wide * 2 + stroke
    column = floor(x * width) - (width - (pair * 2 + 3 * stroke if is_wide else pair)) // 2
    row = floor(y * height) - (height - (tall * 2 + stroke if is_stacked else tall)) // 2
    is_colon = is_wide and pair + stroke <= column < pair + stroke * 2
    is_minutes = column > pair if is_wide else row > tall if is_stacked else frac(hour * 900) >= 0.5
    if is_minutes:
        column -= is_wide * (pair + 3 * stroke)
        row -= is_stacked * (tall + stroke)
    is_units = column >= wide + stroke
    column -= is_units * (wide + stroke)
    tens = dots(minutes // 10, hour) if is_minutes else dots(hours // 10, hour)
    units = dots(minutes % 10, hour) if is_minutes else dots(hours % 10, hour)
    middle = (tall - stroke) // 2
    # Doubling moves the dots along, until the one that is wanted is just after the point.
    across = 1 if column < stroke else 2 if column < wide - stroke else 4
    upper = 1 if row < stroke else 8 if row < middle else 64
    down = upper if row < middle + stroke else 512 if row < tall - stroke else 4096
    is_dot = frac((units if is_units else tens) * across * down) >= 0.5
    if is_colon:
        is_dot = stroke <= abs(row - middle) - (tall - 5 * stroke) // 4 < stroke * 2
        return light_color * (is_dot * (0.4 + 0.6 * wave(t / 2)))
    is_inside = 0 <= column < wide and 0 <= row < tall
    return (color2 if is_minutes else light_color) * (is_dot and is_inside)
