"""Two paddles keep a ball in play for ever."""

from ws28xx import *

effect(palette="Arcade", tags=["lively"], aliases=["Pong"])
reach = slider("Paddles", 0.1, 0.7, default=0.33)


def pixel(x, y, t, width, height):
    size = 1 + min(width, height) // 20
    column, row = x * width, y * height
    side, up = triangle(t / 3.4 + 0.1), triangle(t / 2.3)
    ball_x, ball_y = size * 1.5 + side * (width - size * 3), size / 2 + up * (height - size)
    ball = clamp(size / 2 + 0.7 - max(abs(column - ball_x), abs(row - ball_y)))
    half = height * reach / 2
    # A paddle idles until the ball comes its way.
    left = clamp(mix(ball_y, height / 2, ease(side * 1.3)), half, height - half)
    right = clamp(mix(height / 2, ball_y, ease(side * 1.3 - 0.3)), half, height - half)
    paddle = clamp(half + 0.5 - abs(row - (left if x < 0.5 else right)))
    is_edge = abs(column - width / 2) > width / 2 - size
    is_net = width > 12 and floor(column) == width // 2 and frac(y * (height / size / 2)) < 0.5
    return (palette(0.1) if x < 0.5 else palette(0.6)) * (paddle * is_edge) + max(ball, is_net / 4)
