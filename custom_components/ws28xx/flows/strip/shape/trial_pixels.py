"""Lights single pixels along a strip's wire, whatever its shape, even if the strip is new."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from ....node.connection import NodeConnection
from ....protocol import NodeError, Pixels, Run, Strip
from ....strips.budgets import cautious_budget, with_budget
from ....strips.reshaping import with_segments_of
from ...layout_editor import LayoutEditor

# Dim, since a matrix is looked at from close by.
GREEN, RED = 0x008000, 0x800000


class TrialPixels:
    """The strip keeps its id and its segments, so that their lights keep their state."""

    def __init__(self) -> None:
        self._lock = asyncio.Lock()
        self._painted: int | None = None

    async def async_show(self, node: LayoutEditor, strip: Strip, runs: Iterable[Run]) -> None:
        """Paint these over black. Raises a NodeError."""
        plain = replace(strip, matrix=None, map=None, grouping=1, spacing=0)
        plain = with_segments_of(strip, plain)
        if strip.id not in {each.id for each in node.layout.strips}:
            plain = node.pinout.powered(with_budget(plain, cautious_budget(plain)), node.layout)
        black = Run(first=0, pixels=plain.pixels, color=0)
        async with self._lock, node.connection.commanding() as client:
            self._painted = strip.id
            await client.try_layout(node.layout.with_strip(plain))
            await client.set_pixels(Pixels(strip=strip.id, runs=(black, *runs)))

    async def async_end(self, connection: NodeConnection) -> None:
        """Go back to the kept layout, and to what its lights showed."""
        if self._painted is None:
            return
        with suppress(NodeError):
            async with self._lock, connection.commanding() as client:
                painted, self._painted, kept = self._painted, None, client.reports.layout
                await client.try_layout(kept)
                for strip in (each for each in kept.strips if each.id == painted):
                    everything = Run(first=0, pixels=strip.pixels)
                    await client.set_pixels(Pixels(strip=strip.id, runs=(everything,)))
