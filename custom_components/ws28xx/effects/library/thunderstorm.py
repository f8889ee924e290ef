"""Dark clouds roll by, and lightning flickers behind them."""

from ws28xx import *

effect(palette="Storm", flashes=True, tags=["nature"], aliases=["Lightning"])
lightning = slider("Lightning", 0.1, 1, default=0.6)


def pixel(x, t):
    clouds = noise(x * 4 - t / 4, t / 3)
    turn = t // 3
    age = t % 3 - hash(turn) * 1.5
    # The first strike is sure to come.
    strikes = age > 0 and (turn == 0 or hash(turn, 1) < lightning)
    bolt = strikes * ramp(age, 1.2, 0.2) * mix(0.2, 1.3, square(age * 6 + noise(t * 5), 0.45))
    return gradient(clouds * 0.45 + spot(x, hash(turn, 2), 0.7) * bolt * (0.7 + clouds * 0.6))
