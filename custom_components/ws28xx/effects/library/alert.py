"""The whole strip pulses a few times and rests, to catch the eye."""

from ws28xx import *

effect(tags=["signal"], color2_label="Background")
pulses = slider("Pulses", 1, 5, default=3, step=1)
glow = slider("Glow", 0, 0.5, default=0.15)


def pixel(t):
    beat = (t * 2 + 0.3) % 6
    return mix(color2, palette(t / 12), mix(glow, 1, ease(wave(beat) * 1.5) * (beat < pulses)))
