"""Asks a node what its strips show, for all who are watching, and never more than a link bears."""

import asyncio
import math
import time

import numpy as np

from ..node.connection import NodeConnection
from ..protocol import NodeError, Preview
from ..white import seen_as

_STRIP_FRAMES_PER_SECOND = 25
_NODE_REPORTS_PER_SECOND = 75
# A strip's frame is one report, and a matrix's or a map's takes one for each this many levels.
_REPORT_LEVELS = 720
# Each of a node's clients gets a copy of a preview, and the copies may still be on the link when
# ours has come. So after an answer the link rests for this many times as long as the answer took.
_REST = 2


class Previews:
    """One node's. It asks only while someone waits, so nothing has to be stopped."""

    def __init__(self) -> None:
        self._coming: dict[int, asyncio.Task[Preview | None]] = {}
        self._turn = asyncio.Lock()
        self._strip_due: dict[int, float] = {}
        self._node_due = 0.0

    async def async_next(self, connection: NodeConnection, strip: int) -> Preview | None:
        """Return the strip's next preview, or None if the node gave none."""
        if strip not in self._coming or self._coming[strip].done():
            self._coming[strip] = connection.hass.async_create_background_task(
                self._async_fetch(connection, strip), "ws28xx preview"
            )
        return await asyncio.shield(self._coming[strip])

    async def _async_fetch(self, connection: NodeConnection, strip: int) -> Preview | None:
        await asyncio.sleep(self._strip_due.get(strip, 0) - time.monotonic())
        async with self._turn:
            await asyncio.sleep(self._node_due - time.monotonic())
            asked = time.monotonic()
            preview = await _async_ask(connection, strip)
            took = time.monotonic() - asked
            self._strip_due[strip] = asked + 1 / _STRIP_FRAMES_PER_SECOND
            share = _reports_in(preview) / _NODE_REPORTS_PER_SECOND
            self._node_due = asked + max(share, (1 + _REST) * took)
        return preview


def screen_colors(preview: Preview, white_kelvins: tuple[int, ...]) -> bytes | None:
    """Return its colours with each white LED's light added, or None if it is of another chip."""
    samples, rest = divmod(len(preview.colors or b""), 3)
    if not preview.colors or rest or len(preview.whites) != samples * len(white_kelvins):
        return None
    if not white_kelvins:
        return preview.colors
    parts = (np.frombuffer(part, np.uint8) for part in (preview.colors, preview.whites))
    levels = np.hstack([part.reshape(samples, -1) for part in parts])
    return (seen_as(levels / 255, white_kelvins) * 255).round().astype(np.uint8).tobytes()


def _reports_in(preview: Preview | None) -> int:
    levels = len(preview.colors or b"") + len(preview.whites) if preview else 0
    return max(1, math.ceil(levels / _REPORT_LEVELS))


async def _async_ask(connection: NodeConnection, strip: int) -> Preview | None:
    try:
        async with connection.commanding() as client:
            return await client.whole_preview(strip)
    except NodeError:
        return None
