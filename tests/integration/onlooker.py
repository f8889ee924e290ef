"""Someone who answers the wizard from what a model of their strip shows, and nothing else."""

import asyncio
from collections import Counter
from contextlib import suppress

from custom_components.ws28xx.protocol import Pixels
from tests.home import PATIENCE
from tests.layouts import DARK
from ws28xx_sim.chip_model import Chain, TimingError

_NAMES = {(1, 0, 0): "red", (0, 1, 0): "green", (0, 0, 1): "blue", (1, 1, 1): "white"}


class Onlooker:
    def __init__(self, home, entry, node, pin, chip, pixels, **options):
        self.home, self.pin, self.line = home, pin, node.line(pin)
        self.connection = entry.runtime_data
        self.chain = Chain(chip, pixels, **options)
        self.asked = Counter()
        self.most_light = 0

    async def look(self, menu):
        """Name each pixel's colour, once the test has reached the wire."""
        if f"GPIO{self.pin}" in menu["description_placeholders"]["pins"].split(", "):
            await self._next_frame()
        if self.line.latest is not None:
            # A pulse outside the chip's windows leaves its pixels as they were.
            with suppress(TimingError):
                self.chain.feed(self.line.latest.waveform)
        pixels = self.chain.pixels
        self.most_light = max(self.most_light, sum(map(sum, pixels)))
        return [None if each == DARK else _NAMES[tuple(map(bool, each))] for each in pixels]

    async def answer(self, menu):
        step, seen = menu["step_id"], await self.look(menu)
        self.asked[step] += 1
        if step == "lit":
            return "yes" if seen[0] == "white" else "no"
        if step == "color":
            return seen[0]
        if step == "marker":
            return "yes" if "red" in seen else "no"
        return "finish" if seen[-1] == "blue" and not any(seen[:-1]) else "measure_again"

    async def answer_until(self, menu, last_step):
        while menu["step_id"] != last_step:
            assert self.asked.total() < 60
            menu = await self.home.choose(menu, await self.answer(menu))
        return menu

    async def _next_frame(self):
        """Have the frame sent again now, by painting nothing, instead of in a second."""
        async with asyncio.timeout(PATIENCE), self.connection.commanding() as client:
            frame = asyncio.create_task(self.line.next_frame())
            await asyncio.sleep(0)
            await client.set_pixels(Pixels(strip=client.reports.lights.states[-1].light, runs=()))
            await frame
