"""A glowing grid rolls towards you, under a striped setting sun."""

from ws28xx import *

effect(
    palette="Synthwave", tags=["colorful"], aliases=["Outrun"], color2=ORANGE, color2_label="Sun"
)


def pixel(x, y, t, width, height):
    u = (x - 0.5) * min(width / height, 60)
    if y < 0.5:
        disc = clamp((0.44 - hypot(u, y - 0.48)) * min(height, 100) + 0.5)
        slats = 1 - wave(y * 8 + t / 2) * ramp(y, 0.15, 0.4) * (0.9 if height > 12 else 0.3)
        return mix(palette(0.1) * (y * 0.9), color2 + (0.35 - y) * 0.6, disc * slats)
    near = clamp(y - 0.36, 0.14, 1)
    depth = 1 / near
    lanes = min(height / 24 + 0.1, 1.2)
    rails = 1.2 - triangle(u * depth * lanes + wave(t / 8)) * near * (height / 2 / lanes)
    rungs = ramp(frac(depth * 0.6 + t * 0.7), 0.3, 0)
    return palette(0.15 + near * 0.35) * (clamp(max(rails, rungs), 0.12, 1) * (0.45 + near))
