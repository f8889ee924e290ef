"""A net of sunlight wavers on the floor of a shallow sea."""

from ws28xx import *

effect(palette="Lagoon", tags=["calm", "nature"], aliases=["Caustics"])
size = slider("Size", 0.6, 2, default=1)


def pixel(x, y, t, width, height):
    zoom = 1 / (size * (2.5 + sqrt(height)))
    u, v = x * (width * zoom), y * (height * zoom)
    one = 1 - abs(noise(u + t / 7, v, t / 2) * 2 - 1)
    other = 1 - abs(noise(u + 40.5, v + 0.5 - t / 9, t / 2.6) * 2 - 1)
    return gradient(0.1 + (one**6 + other**6) * 0.5)
