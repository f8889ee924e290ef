"""A fizzing spark burns its way along the strip, and leaves it glowing."""

from ws28xx import *

effect(palette="Gold", flashes=True, tags=["lively", "fire", "holiday"])
reach = slider("Sparks", 0.04, 0.5, default=0.2)


def pixel(x, t, i):
    tip = frac(t / 12 + 0.05)
    near = spot(x, tip, reach)
    spark = (hash(i, floor(t * 15)) < near * 0.45) * (0.4 + near * 0.6)
    ember = ramp(frac(tip - x), 0.5, 0) * (x < t / 12 + 0.05) * 0.3
    heat = max(spot(x, tip, 0.02), spark, ember)
    return gradient(heat) * ease_out(heat * 1.5)
