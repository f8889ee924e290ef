"""Kernels pop up from the start of the strip, each to its own height, and fall back."""

from ws28xx import *

effect(palette="Citrus", tags=["lively"], flashes=True, color2_label="Background")
heat = slider("Heat", 0.2, 1, default=0.75)


def pixel(x, t, n):
    pans = ceil(n / 150)
    pan = floor(x * pans)
    height = frac(x * pans)
    corn = clamp(0.5 - height * 6)
    for kernel in range(4):
        clock = t / (1.3 + kernel * 0.27) + kernel * 99.3 + pan * 17.375
        luck = hash(floor(clock))
        flight = frac(clock) * (1 - frac(clock)) if luck < heat else 0
        corn = max(corn, spot(height, flight * (3.75 + luck * -3), 0.02 + pans / n))
    return mix(color2, gradient(height), corn * 1.5)
