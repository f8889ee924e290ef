"""Sand trickles from one half of the strip to the other, and then the glass is turned."""

from ws28xx import *

effect(palette="Gold", tags=["calm"], color2_label="Background")
sand = slider("Sand", 0.15, 0.48, default=0.36)


def pixel(x, t, i, n):
    clock = t / 12 + 0.15
    height = x if floor(clock) % 2 == 0 else 1 - x
    run = min(frac(clock) * 1.1, 1)
    heaps = max(fill(height, sand * run), fill(height, 0.5 + sand * (1 - run)) * (height > 0.5))
    grains = ease_in(wave(height * (n / (2 + sqrt(n) / 2)) + t * 1.5)) * (height < 0.5) * (run < 1)
    level = max(heaps, grains * 0.8) * (0.3 + ease(triangle(clock) * 10) * 0.7)
    return mix(color2, gradient(0.35 + hash(i) * 0.45), level)
