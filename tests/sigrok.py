"""sigrok's WS281x decoder: a second opinion on the pulses that shares no code with ours."""

import re
import subprocess

from ws28xx_sim.waveform import TICK_NS


def sigrok_pixels(vcd_path, order="GRB"):
    """Return the (r, g, b) of every pixel in a VCD, for a chip with this byte order."""
    # The decoder visits every sample in Python, so one sample a tick is 25 times as quick.
    command = ["sigrok-cli", "-I", f"vcd:downsample={TICK_NS}", "-i", str(vcd_path)]
    command += ["-P", "rgb_led_ws281x:din=din", "-A", "rgb_led_ws281x=rgb"]
    result = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120)
    assert not result.stderr, result.stderr
    pixels = []
    for color in re.findall(r"#([0-9a-f]{6})", result.stdout):
        # The decoder takes every chip for GRB.
        second, first, third = bytes.fromhex(color)
        channels = dict(zip(order.upper(), (first, second, third), strict=True))
        pixels.append((channels["R"], channels["G"], channels["B"]))
    return pixels
