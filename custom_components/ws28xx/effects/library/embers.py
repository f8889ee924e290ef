"""A dying fire glows as the air stirs it, and spits a spark now and then."""

from ws28xx import *

effect(palette="Embers", tags=["fire", "calm"], aliases=["Campfire"])
air = slider("Air", 0, 1, default=0.5)


def pixel(x, t, i, n):
    coal = wave(t / 9 + hash(i // 2))
    breath = noise(x * sqrt(n) / 3 - t / 4, t / 3)
    clock = t * 1.5 + hash(i)
    spark = (hash(i, floor(clock)) < 0.012) * (1 - frac(clock))
    return gradient(0.08 + (0.25 + coal * 0.75) * breath * (0.35 + air) + spark)
