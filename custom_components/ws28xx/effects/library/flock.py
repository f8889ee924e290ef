"""Birds follow their leader, string out as it darts off, and bunch up as it turns."""

from ws28xx import *

effect(
    palette="Peacock",
    tags=["nature", "chase"],
    aliases=["Chunchun", "Birds"],
    color2_label="Background",
)
spread = slider("Spread", 0.05, 0.5, default=0.2)


def pixel(x, t, n):
    flocks = ceil(n / 150)
    place = triangle(x * flocks / 2) + wave(x * flocks * 0.3 + t / 9) * 0.3 * (flocks > 1)
    birds = 0.0
    for bird in range(8):
        late = t - bird * spread
        center = wave(late / 9) * 0.7 + wave(late / 4.3) * 0.26 + 0.02
        birds = max(birds, spot(place, center, 0.022) * (1 - bird * 0.06))
    return mix(color2, palette(place + t / 15), birds * 1.6)
