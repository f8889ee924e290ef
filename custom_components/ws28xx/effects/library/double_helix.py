"""Two strands, joined by rungs, twist round each other."""

from ws28xx import *

effect(palette="Orange and teal", tags=["calm"], aliases=["DNA"])
twist = slider("Twist", 0.5, 2, default=1)


def pixel(x, y, t, width, height):
    along = x * width
    phase = along * (twist / (height * 1.3 + 9)) + t / 4
    sharp = min(height / (1 + height / 24), 24)
    down, swing = (y - 0.5) * sharp, (wave(phase) - 0.5) * (sharp * 0.8)
    front = 0.45 + triangle(phase + 0.25) * 0.55
    one = clamp(1.3 - abs(down - swing)) * front
    other = clamp(1.3 - abs(down + swing)) * (1.45 - front)
    is_rung = floor(along) % (3 + height // 24) == 0 and abs(down) < abs(swing)
    return (gradient(0.1) if one > other else gradient(0.9)) * max(one, other, is_rung * 0.35)
