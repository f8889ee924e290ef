"""A ball is hit to and fro between two bats, which light up as they strike."""

from ws28xx import *

effect(
    tags=["lively"],
    aliases=["Ping pong"],
    color2=hex_color("#ff2000"),
    color3=hex_color("#0060ff"),
    color2_label="Near bat",
    color3_label="Far bat",
)
bats = slider("Bats", 0.02, 0.3, default=0.1)


def pixel(x, t, n):
    clock = t / 2.6 + noise(t / 2.5) * 0.35
    # The ball leaves each bat fast, and slows.
    flown = mix(frac(clock * 2), ease_out(frac(clock * 2)), 0.6)
    ball = mix(bats, 1 - bats, flown if frac(clock) < 0.5 else 1 - flown)
    near = color2 * max(1 - frac(clock) * 2, 0.35) * fill(x, bats)
    far = color3 * max(1 - frac(clock + 0.5) * 2, 0.35) * (1 - fill(x, 1 - bats))
    return mix(near + far, light_color, spot(x, ball, 0.025) * 1.5)
