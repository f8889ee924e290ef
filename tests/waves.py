"""Waveforms for tests: made by hand, or read back from a VCD."""

import re
from itertools import pairwise

from ws28xx_sim.datasheets import DATASHEETS
from ws28xx_sim.waveform import Waveform

RESET = Waveform([0], [300_000])
_TIMINGS = {
    **dict.fromkeys(("ws2811", "ws2816"), (250, 1000, 650, 625)),
    **dict.fromkeys(("sk6812_rgbw", "ws2814", "ws2805"), (300, 975, 700, 650)),
    "ws2811_400": (500, 2000, 1300, 1200),
    "apa106": (350, 1350, 1350, 350),
}


def legal_timing(chip):
    if chip in _TIMINGS:
        return dict(zip(("t0h", "t0l", "t1h", "t1l"), _TIMINGS[chip], strict=True))
    t1h, t1l = {"ws2815b": (750, 650)}.get(chip, (850, 350))
    return {"t0h": 300, "t0l": 975, "t1h": t1h, "t1l": t1l}


def bits(chip, data, **changes):
    """Return the pulses of these bytes, with no reset."""
    timing = legal_timing(chip) | changes
    pulses = []
    for bit in "".join(f"{byte:08b}" for byte in data):
        pulses += [(1, timing[f"t{bit}h"]), (0, timing[f"t{bit}l"])]
    return Waveform.from_pulses(pulses)


def frame(chip, colors, **changes):
    order = DATASHEETS[chip].order
    data = bytes(color["RGB".index(channel)] for color in colors for channel in order)
    return bits(chip, data, **changes) + RESET


def waveform_from_vcd(text):
    assert "$timescale 1 ns $end" in text
    changes = [(int(at), int(level)) for at, level in re.findall(r"#(\d+)\n([01])!", text)]
    return Waveform.from_pulses((level, end - at) for (at, level), (end, _) in pairwise(changes))
