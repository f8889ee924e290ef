"""The light's colour melts into a second and a third, and lies still."""

from ws28xx import *

effect(
    tags=["still", "colorful"],
    aliases=["Ombre"],
    color2=hex_color("#ff0070"),
    color3=hex_color("#3020ff"),
)
middle = slider("Middle", 0.05, 0.95, default=0.5)


def pixel(x):
    return mix(mix(light_color, color2, ramp(x, 0, middle)), color3, ramp(x, middle, 1))
