"""Two lights race at each other, meet in a flash, and scatter into sparks."""

from ws28xx import *

effect(tags=["lively"], color2=hex_color("#0070ff"))
blast = slider("Blast", 0.15, 1, default=0.5)


def pixel(x, t, i, n):
    rings = ceil(n / 200)
    clock = t / 3 + floor(x * rings) * 0.382 + 0.1
    age = frac(clock)
    offset = frac(x * rings) - 0.35 - hash(floor(clock)) * 0.3
    behind = abs(offset) - (1 - ease_in(age * 2)) * 0.4
    racer = ramp(behind, 0.15, 0) * (behind > -rings / n) * (age < 0.5)
    after = ramp(age, 0.5, 1)
    cloud = (abs(offset) < ease_out(after) * blast) * (1 - after)
    sparks = cloud * (hash(i, floor(t * 10)) > after + 0.1)
    return (light_color if offset < 0 else color2) * max(racer, sparks) + ease_in(cloud * 3 - 2)
