"""A fixed pattern for a roofline: some pixels lit, then some dark, over and over."""

from ws28xx import *

effect(tags=["still"], aliases=["Solid pattern"], color2_label="Background")
lit = slider("Lit", 1, 20, default=2, step=1)
gap = slider("Gap", 0, 30, default=3, step=1)


def pixel(i):
    return palette(i // (lit + gap) / 6) if i % (lit + gap) < lit else color2
