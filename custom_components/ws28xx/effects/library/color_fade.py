"""The whole strip fades from one colour to the next."""

from ws28xx import *

effect(palette="Rainbow", tags=["calm", "colorful"], aliases=["Colorloop", "Colour loop"])


def pixel(t):
    return palette(t / 30)
