"""Rockets climb, and burst into rings of sparks that sink and fade."""

from ws28xx import *

effect(palette="Party", tags=["lively", "holiday"])
size = slider("Size", 0.5, 1.6, default=1)


def firework(x, y, clock, n, width, height):
    age, shot = frac(clock), floor(clock)
    burst = ramp(age, 0.2, 1)
    top = 0.3 + hash(shot, 1) * 0.2
    u = (x - 0.15 - hash(shot) * 0.7) * width
    v = (y - mix(1, top, ease_out(age * 5)) - burst * burst * 0.15) * height
    radius = (1 - (1 - burst) ** 3) * size * (1 + sqrt(n) * 0.27)
    behind = radius - hypot(u, v)
    trail = min(behind + 1, 1 - behind * (1 / (1 + radius * 0.6)))
    rays = wave(atan2(u, v) * (1 / tau) * min(6 + height // 3, 16))
    rays = max(rays, ramp(radius, 2.5, 1))
    return palette(hash(shot, 2)) * (clamp(trail) * rays * min(3 - burst * 3, 1.5))


def pixel(x, y, t, i, n, width, height):
    one = firework(x, y, t / 2.3 + 0.4, n, width, height)
    other = firework(x, y, t / 2.9 + 700, n, width, height)
    return (one + other) * (0.55 + hash(i, floor(t * 9)) * 0.8)
