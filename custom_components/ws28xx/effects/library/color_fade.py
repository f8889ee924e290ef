"""The whole strip fades from one colour to the next."""

from ws28xx import *

effect(palette="Rainbow")


def pixel(t):
    return palette(t / 30)
