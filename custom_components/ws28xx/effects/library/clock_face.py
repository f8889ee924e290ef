"""A clock with hands, and a dot for the seconds. It has no hands while the time is unknown."""

from ws28xx import *

effect(tags=["signal"], aliases=["Analog clock"], color2=ORANGE, color2_label="Hour hand")


def hand(u, v, turns, length):
    right, up = sin(turns * tau), cos(turns * tau)
    along = u * right - v * up
    return clamp(min(1.15 - abs(u * up + v * right), along + 0.8, length - along))


def pixel(x, y, angle, hour, width, height):
    radius = min(width, height, 200) / 2
    u, v = clamp((x - 0.5) * width, -120, 120), clamp((y - 0.5) * height, -120, 120)
    away = hypot(u, v)
    rim = clamp(1 - abs(away - radius + 0.6))
    marks = clamp(1.3 - triangle(angle * 12) * (radius / 4)) * (radius > 7)
    seconds = clamp(1.3 - triangle(angle - hour * 60) * (radius * 3))
    is_known = hour >= 0
    minutes = hand(u, v, frac(hour), radius * 0.95) * is_known
    hours = hand(u, v, hour / 12, radius * 0.5 + 0.7) * is_known
    face = rim * max(0.3 + marks * 0.5, seconds * is_known)
    return mix(light_color * max(face, minutes), color2, hours)
