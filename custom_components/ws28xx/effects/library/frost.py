"""Ice creeps out from cold spots, glitters, and thaws."""

from ws28xx import *

effect(palette="Ice", tags=["nature", "calm", "twinkle"], aliases=["Frozen"])
cold = slider("Cold", 0.3, 1.4, default=0.85)


def pixel(x, t, i, n):
    grain = hash(i)
    chill = noise(x * (1 + sqrt(n) / 2), t / 40) + grain * 0.25
    grown = chill + (wave(t / 16 + 0.2 + x * 0.2) * cold - 1)
    ice = clamp(grown * 8)
    edge = clamp(1 - abs(grown - 0.08) * 10)
    glint = ease_in(wave(t / 2 + grain * 17) * 3 - 2)
    return gradient(ice * (0.35 + glint * 0.5) + edge * 0.6) * (0.25 + ice * 0.75)
