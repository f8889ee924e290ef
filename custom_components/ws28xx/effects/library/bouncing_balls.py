"""Balls are thrown up from the start of the strip, and bounce lower each time."""

from ws28xx import *

effect(palette="Party", flashes=True, tags=["lively", "colorful"])
balls = slider("Balls", 1, 5, default=3, step=1)
size = slider("Size", 0, 0.15, default=0.03)


def height(clock):
    # Each of a throw's six bounces takes 0.8 of the time of the one before.
    left = 1 - frac(clock) * (1 - 0.8**6)
    span = 0.8 ** floor(log(left) / log(0.8))
    flight = ramp(left / span, 1, 0.8)
    return 4 * flight * (1 - flight) * span**2


def pixel(x, t, n):
    # A long strip is shared out into courts, where the balls fly at other times and heights.
    courts = ceil(n / 150)
    court = floor(x * courts)
    place = frac(x * courts) * (1 + frac(court * 0.618) * 0.5)
    tops = [height(t / (7 + k * 0.9) + k * 0.3) * (1 - 1 / n) + 0.5 / n for k in range(5)]
    color = BLACK
    for ball in range(5):
        top = tops[(ball + 3) % 5] if court % 2 else tops[ball]
        lit = spot(place, top, max(size, courts / n))
        color = max(color, palette(ball / 6) * (ball < balls) * lit)
    return color
