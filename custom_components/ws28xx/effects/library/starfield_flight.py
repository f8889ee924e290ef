"""Stars stream out from the centre, faster as they come near."""

from ws28xx import *

effect(palette="Ice", tags=["lively", "twinkle"])
streak = slider("Streaks", 0, 1, default=0.4)


def pixel(t, distance, angle, width, height):
    radius = min(hypot(width, height) / 2, 60)
    lanes = floor(radius * 1.5 + 3)
    away, place = distance * radius, angle * lanes
    # Each lane has one star at a time.
    luck = hash(floor(place))
    age = frac(t * (0.3 + luck * 0.3) + luck * 31)
    behind = age * age * (radius * 1.2) - away
    along = clamp(min(behind, behind * (streak * 0.9 - 1)) + 1.1)
    aside = abs(frac(place) - 0.5) * (away * min(tau / lanes, 1))
    level = along * clamp(1.35 - aside * 1.3) * min(age * 2, 1)
    return gradient(0.85) * level
