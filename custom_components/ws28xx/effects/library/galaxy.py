"""A tilted galaxy turns about its bright core, among the stars."""

from ws28xx import *

effect(palette="Nebula", tags=["calm", "twinkle"])
twist = slider("Twist", 0.5, 2.5, default=1.3)


def pixel(x, y, t, i):
    # It is seen at a slant, so it fills a wide matrix.
    u, v = x - 0.5, y - 0.5 + (x - 0.5) * 0.2
    away = hypot(u, v) * 2
    arms = wave(atan2(u, v) / pi + away * twist + t / 6)
    luck = hash(i)
    dust = arms * arms * clamp(1.25 - away) * (0.9 + luck * 0.5)
    level = max(dust, 0) + clamp(1 - away * 3)
    star = (luck > 0.975) * wave(t / 3 + luck * 400) * 0.7
    return gradient(level * 0.85) * min(level * 3, 1) + gradient(1) * star
