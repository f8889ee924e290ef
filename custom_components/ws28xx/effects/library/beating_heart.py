"""A heart beats, and sends out echoes of itself."""

from ws28xx import *

effect(palette="Ruby", tags=["holiday"])
echo = slider("Echo", 0, 0.9, default=0.4)


def pixel(x, y, t, width, height):
    side = clamp(min(width, height), 6, 100)
    beat = spot(frac(t / 1.3), 0.15, 0.15) + spot(frac(t / 1.3), 0.42, 0.15) * 0.6
    zoom = (2.45 - beat * 0.4) / side
    # A small heart needs a deeper notch to look like one.
    notch = 0.62 + 3 / side
    u = abs(x - 0.5) * min(width * zoom, 100)
    lobe = min(u * 1.25, 1)
    v = (y - 0.54) * min(height * zoom * 1.25, 100) + lobe * (2 - lobe) * notch - notch / 3
    away = hypot(u, v)
    heart = clamp(away * (side / -2.5) + (side * 0.37 + 0.5))
    rings = ease(triangle(away * 0.75 - t / 1.3)) * clamp(away * 2 - 2.4, 0, echo)
    return gradient(0.6 + beat * 0.15) * max(heart, rings)
