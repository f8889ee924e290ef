"""Coloured dots weave to and fro through each other, trailing light."""

from ws28xx import *

effect(
    palette="Arcade",
    tags=["lively", "colorful", "chase"],
    aliases=["Juggling", "Sinelon"],
    flashes=True,
)
dots = slider("Dots", 1, 5, default=4, step=1)
trail = slider("Trail", 0.03, 0.3, default=0.11)


def pixel(x, t, n):
    # Seen through this bend, a steady dot slows down towards the ends.
    along = triangle(x * ceil(n / 200) / 2)
    way = along - ease(along) / 2
    color = BLACK
    for dot in range(5):
        clock = t / (6.1 - dot * 0.7) + dot * 0.23
        since = min(frac(clock - way), frac(clock + way))
        color += palette(dot / 5) * (dot < dots) * max(1 - since * (1 / trail), 0)
    return color
