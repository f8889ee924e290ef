"""Stars glimmer in a dark sky, and now and then one falls."""

from ws28xx import *

effect(palette="Midnight", tags=["calm", "nature", "twinkle"], aliases=["Night sky"])
stars = slider("Stars", 0, 0.5, default=0.15)


def pixel(x, t, i):
    # Stepping by the golden ratio leaves no long stretch without a star.
    is_star = frac(i * 0.618) + hash(i) * 0.15 < stars + 0.075
    glimmer = wave(t * mix(0.15, 0.5, hash(i, 1)) + hash(i, 2))
    star = is_star * (0.35 + hash(i, 3) * 0.3 + glimmer * 0.35)
    age = (t + 5) % 9
    head = hash((t + 5) // 9) * 0.5 + age * 0.45
    falling = ramp(head - x, 0.2, 0) * fill(x, head) * wave(min(age / 1.4, 1))
    return gradient(max(star, falling))
