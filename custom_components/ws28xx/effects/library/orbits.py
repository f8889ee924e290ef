"""Planets circle a sun, the inner ones faster, and each draws a trail."""

from ws28xx import *

effect(palette="Tropical", tags=["calm", "chase"], color2=hex_color("#ffc040"), color2_label="Sun")
trail = slider("Trail", 0.1, 0.9, default=0.5)


def pixel(t, distance, angle, width, height):
    gap = 0.8 + sqrt(width) * 0.22 + height / 28
    place = distance * min(hypot(width, height) / 2 / gap, 100)
    orbit = floor(place)
    luck = hash(orbit)
    behind = frac(t * (0.9 / (orbit + 1.5)) + luck - angle)
    track = clamp(triangle(place) * 2.5 - 0.4)
    planet = palette(orbit * 0.375 + 0.4) * (track * max(ramp(behind, trail, 0), 0.06))
    return color2 * clamp(3 - place * 2.8) if orbit < 1 else planet
