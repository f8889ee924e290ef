"""The changing glow of a television, so that an empty house looks lived in."""

from ws28xx import *

effect(palette="Television", tags=["signal"], aliases=["TV", "TV simulator"])
action = slider("Action", 0, 1, default=0.5)


def pixel(x, t):
    # A clock that hurries and dawdles makes shots of uneven length.
    shot = floor(t / 2.5 + noise(t / 3) * 1.2)
    movement = noise(x * 2 + hash(shot) * 100, t * 1.2) - 0.5
    level = mix(0.4, 0.9, hash(shot, 1)) + movement * action * 0.6
    return palette(hash(shot, 2) + movement * 0.15) * level
