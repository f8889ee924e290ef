"""A planet with seas and continents turns among the stars."""

from ws28xx import *

effect(palette="Forest", tags=["calm", "nature"], color2=hex_color("#0848ff"), color2_label="Sea")
sea = slider("Sea", 0.25, 0.8, default=0.52)


def pixel(x, y, t, i, width, height):
    radius = clamp(min(width, height) / 2, 2, 100)
    u = clamp((x - 0.5) * (width / radius), -2, 2)
    v = clamp((y - 0.5) * (height / radius), -2, 2)
    inside = 1 - u * u - v * v
    front = sqrt(inside)
    spread = (2.4 + radius / 8) / (1 + front)
    land = noise(u * spread + t / 2, v * spread + 9, 0)
    surface = mix(color2, gradient(land), (land - sea) * 14 + 0.5)
    light = clamp(inside * (radius / 2)) * clamp(0.5 + front * 0.5 - u * 0.35)
    luck = hash(i)
    star = (luck < 0.04 and inside < -0.2) * wave(t / 4 + luck * 300)
    return surface * light + star * 0.6
