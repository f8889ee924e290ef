"""A still pool of light, wherever you put it."""

from ws28xx import *

effect(tags=["still"], color2_label="Background")
position = slider("Position", 0, 100, default=50)
width = slider("Width", 2, 100, default=30)
softness = slider("Softness", 0, 1, default=0.5)


def pixel(x, n):
    radius = max(width / 200, 0.5 / n)
    blur = radius * softness + 0.5 / n
    return mix(
        color2,
        gradient(position / 100),
        ease(ramp(abs(x - position / 100), radius + blur, radius - blur)),
    )
