"""Shows the wizard's tests on a strip that the node runs for two minutes and never keeps."""

import asyncio
from contextlib import suppress
from dataclasses import replace

from ....controllers.choice import controller_of
from ....controllers.pinout import Pinout
from ....node.connection import NodeConnection
from ....protocol import NodeError, Pixels, Run, Strip
from ....strips.subentries import layout_of, new_id
from .search import Search


class TrialStrip:
    """One strip beside the node's own, which carry on."""

    def __init__(self) -> None:
        self._id = new_id()
        self._lock = asyncio.Lock()

    def is_running(self, connection: NodeConnection) -> bool:
        """Say whether the test still shows: time, a restart or another layout ends it."""
        return connection.data is not None and bool(connection.data.lights.state_of(self._id))

    async def async_show(self, connection: NodeConnection, search: Search) -> None:
        """Show the search's picture on each pin that it drives. Raises a NodeError."""
        pixels = max(run.first + run.pixels for run in search.picture)
        outputs = tuple(search.chip.output(pin, pixels) for pin in search.driven_pins)
        strip = Strip(id=self._id, outputs=outputs)
        runs = (
            replace(run, first=start + run.first)
            for start in range(0, strip.pixels, pixels)
            for run in search.picture
        )
        clear = Run(first=0, pixels=strip.pixels)
        async with self._lock, connection.commanding() as client:
            entry = connection.config_entry
            layout, pinout = (
                layout_of(entry),
                Pinout(client.reports.board, controller_of(entry.options)),
            )
            await client.try_layout(layout.with_strip(pinout.powered(strip, layout)))
            await client.set_pixels(Pixels(strip=self._id, runs=(clear, *runs)))

    async def async_end(self, connection: NodeConnection) -> None:
        """Go back to the kept layout. A node that is away does so by itself."""
        with suppress(NodeError):
            async with self._lock, connection.commanding() as client:
                if self.is_running(connection):
                    await client.try_layout(client.reports.layout)
