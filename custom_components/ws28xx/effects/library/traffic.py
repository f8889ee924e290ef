"""Headlights stream one way and tail lights the other, as on a road at night."""

from ws28xx import *

effect(tags=["chase"], aliases=["Highway"], color2=hex_color("#ff0800"), color2_label="Tail lights")
cars = slider("Cars", 0.15, 1, default=0.65)


def lane(place, seed):
    luck = hash(floor(place), seed)
    return ease_out(1.2 - abs(frac(place) - 0.3 - frac(luck * 9) * 0.4) * 4.5) * (luck < cars)


def pixel(x, t, n):
    place = x * (n / (3 + sqrt(n) / 1.5))
    jam = noise(t / 3) * 1.5
    return max(
        light_color * lane(place - t * 1.3 + 0.5, 3), color2 * lane(place + t * 0.7 + jam, 2)
    )
