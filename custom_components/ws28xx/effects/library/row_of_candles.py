"""A row of candles is lit one by one, and each flame flickers by itself."""

from ws28xx import *

effect(
    palette="Candlelight",
    tags=["holiday", "fire", "calm"],
    aliases=["Candelabra", "Hanukkah", "Menorah", "Advent", "Candle multi"],
    color2=hex_color("#000c48"),
    color2_label="Background",
)
candles = slider("Candles", 1, 40, default=9, step=1)


def pixel(x, t, n):
    count = min(candles, ceil(n / 3))
    candle = floor(x * count)
    lit = clamp(min(t * 2, 100) + 1 - candle)
    flame = noise(candle, t * 4)
    glow = ease((triangle(x * count) + flame * 0.4 - 0.5) * 1.8) * lit
    return mix(color2, gradient(glow * (0.5 + flame * 0.6)), glow)
