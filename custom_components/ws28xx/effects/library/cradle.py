"""A ball swings in and knocks the far one out, as in Newton's cradle."""

from ws28xx import *

effect(tags=["calm"], aliases=["Newton's cradle"], color2_label="Background")
swing = slider("Swing", 0.1, 0.4, default=0.26)


def pixel(x, t, n):
    cradles = ceil(n / 150)
    place = frac(x * cradles)
    out = sin((t / 2.4 + floor(x * cradles) * 0.13) * tau) * swing
    reach = max(0.035, cradles / n)
    balls = max(spot(place, 0.36 + min(out, 0), reach), spot(place, 0.64 + max(out, 0), reach))
    still = wave((place - 0.5) / 0.093) * (abs(place - 0.5) < 0.093)
    return mix(color2, palette(place), max(balls * 1.5, still * 0.6))
