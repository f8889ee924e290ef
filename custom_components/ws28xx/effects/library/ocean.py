"""Long swells roll through deep water, and foam where they meet."""

from ws28xx import *

effect(palette="Ocean", tags=["calm", "nature"], aliases=["Pacifica"])
swell = slider("Swell", 0, 1, default=0.5)


def pixel(x, t, n):
    place = x * sqrt(n) / 5
    current = noise(place * 1.3, t / 5)
    rollers = wave(place - t / 5 + current * 0.4)
    chop = noise(place * 5 + t / 2, t / 2)
    height = rollers * (0.65 + chop * 0.35)
    return gradient(0.05 + chop * 0.2 + ease_in(height) * (0.25 + swell))
