"""Someone who answers the wizard from what a model of their strip shows, and nothing else."""

import asyncio
import re
from collections import Counter
from contextlib import suppress

from custom_components.ws28xx.protocol import Pixels
from tests.home import PATIENCE
from ws28xx_sim.chip_model import Chain, TimingError

_LEDS = ("red", "green", "blue", "warm", "cold")
# A third of the least that a chip of 8 bits gives.
_FAINTEST = 1 / 765


def _name(light):
    lit = [led for led, amount in zip(_LEDS, light, strict=False) if amount > _FAINTEST]
    if len(lit) > 1:
        return "white" if len(lit) == len(light) else "mixed"
    return lit[0] if lit else None


def sight_of(light, last_white):
    """Return the answer to a question about a colour, and the white to remember."""
    match [name for name in map(_name, light) if name]:
        case []:
            return "dark", last_white
        case [("warm" | "cold") as white] if last_white:
            return "same_white" if white == last_white else f"{white}er", white
        case [("warm" | "cold") as white]:
            return "white", white
        case [color]:
            return color, last_white
    return "garbled", last_white


class Onlooker:
    def __init__(self, home, entry, node, pin, chip, pixels, **options):
        self.home, self.pin, self.line = home, pin, node.line(pin)
        self.connection = entry.runtime_data
        self.chain = Chain(chip, pixels, **options)
        self.asked = Counter()
        # In LEDs at full.
        self.most_light = 0
        self.last_white = None

    async def look(self, menu):
        """Name each pixel's colour, once the test has reached the wire."""
        if re.search(rf"IO{self.pin}\b", menu["description_placeholders"]["pins"]):
            await self._next_frame()
        if self.line.latest is not None:
            # A pulse outside the chip's windows leaves its pixels as they were.
            with suppress(TimingError):
                self.chain.feed(self.line.latest.waveform)
        self.most_light = max(self.most_light, self.chain.light.sum())
        return [_name(each) for each in self.chain.light]

    async def answer(self, menu):
        step = menu["step_id"]
        self.asked[step] += 1
        if step == "nothing_lit":
            return "rarer"
        seen = await self.look(menu)
        if step == "lit":
            return "yes" if seen[0] == "white" else "no"
        if step == "color":
            sight, self.last_white = sight_of(self.chain.light, self.last_white)
            return sight if sight in menu["menu_options"] else "garbled"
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
