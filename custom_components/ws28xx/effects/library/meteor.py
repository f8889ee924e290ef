"""A meteor shoots by, and its trail cools and crumbles into sparks."""

from ws28xx import *

effect(palette="Fire", tags=["chase", "nature"], aliases=["Shooting star"])
trail = slider("Trail", 0.2, 1.5, default=0.8)


def pixel(x, t, i, n):
    # A long strip has several under way at once.
    clock = t / 3.2 + 0.08 - x * (0.55 * max(1, n / 100))
    behind = frac(clock) / 0.55
    lasts = trail * (0.25 + ease_in(hash(i, floor(clock))))
    heat = clamp(1 - behind / lasts)
    return gradient(heat) * (min(behind * min(n, 100), 1) * ease_out(heat * 2))
