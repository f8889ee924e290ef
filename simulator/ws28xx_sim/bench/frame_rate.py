"""Frames a second on every output of a virtual node, whose lines take as long as a wire."""

import asyncio
import statistics
import tempfile
from collections.abc import Iterator

from ws28xx_sim.connecting import connected
from ws28xx_sim.virtual_node import Frame, VirtualNode

from .figures import Figure
from .scenes import PINS, PIXELS, start_effect, strips

# For the fade to end, and for the frames from before the change of chip to leave.
_SETTLING_SECONDS = 1
# The virtual node is built without optimisation, so a heavy effect would measure this computer.
_EFFECT = "Rainbow"
# One chip for each way in which frames differ in length. The first two are to reach 30 a second.
_RGB_CHIPS = ("ws2815b", "ws2812b")
_CHIPS = (*_RGB_CHIPS, "sk6812_rgbw", "ws2805", "tm1814", "ws2811_400")


def measure(*, quick: bool) -> Iterator[Figure]:
    chips = list(_CHIPS[:1] if quick else _CHIPS)
    rates = asyncio.run(_run(chips, seconds=0.5 if quick else 3))
    lines = [line for chip in rates.values() for line in chip]
    scene = f"{len(PINS)} outputs of {PIXELS} pixels"
    share = min(100 * rate / limit for rate, limit in lines)
    yield Figure(f"{scene}, worst % of the wire's limit", share, at_least=97)
    fewest = min(rate for chip in rates.keys() & _RGB_CHIPS for rate, _ in rates[chip])
    yield Figure(f"{scene}, fewest frames a second", fewest, at_least=30)
    for chip, each in rates.items():
        yield Figure(f"{scene}, {chip}, frames a second", min(each)[0])


async def _run(chips: list[str], seconds: float) -> dict[str, list[tuple[float, float]]]:
    """Return, for each chip, each output's frames a second and the most that its wire allows."""
    rates = {}
    with tempfile.TemporaryDirectory() as folder:
        async with VirtualNode(folder) as node, connected(node.port) as client:
            lines = [node.line(pin) for pin in PINS]
            for chip in chips:
                layout = strips(PINS, chip=chip)
                await client.ensure_layout(layout)
                for strip in layout.strips:
                    await client.set_light(start_effect(_EFFECT, strip.id))
                await asyncio.sleep(_SETTLING_SECONDS)
                firsts = await asyncio.gather(*(line.next_frame() for line in lines))
                await asyncio.sleep(seconds)
                lasts = await asyncio.gather(*(line.next_frame() for line in lines))
                rates[chip] = list(map(_rate_and_limit, firsts, lasts, strict=True))
    return rates


def _rate_and_limit(first: Frame, last: Frame) -> tuple[float, float]:
    if first.symbols == last.symbols:
        raise RuntimeError("the effect stood still")
    rate = 1e9 * (last.number - first.number) / (last.start_ns - first.start_ns)
    return rate, 1e9 / statistics.mean(frame.waveform.duration_ns for frame in (first, last))
