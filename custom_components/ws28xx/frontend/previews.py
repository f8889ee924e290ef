"""Asks a node what its strips show, for all who are watching, and never more than a link bears."""

import asyncio
import time

from ..node.connection import NodeConnection
from ..protocol import NodeError

_STRIP_FRAMES_PER_SECOND = 25
_NODE_FRAMES_PER_SECOND = 75
# Each of a node's clients gets a copy of a preview, and the copies may still be on the link when
# ours has come. So after an answer the link rests for this many times as long as the answer took.
_REST = 2


class Previews:
    """One node's. It asks only while someone waits, so nothing has to be stopped."""

    def __init__(self) -> None:
        self._coming: dict[int, asyncio.Task[bytes | None]] = {}
        self._turn = asyncio.Lock()
        self._strip_due: dict[int, float] = {}
        self._node_due = 0.0

    async def async_next(self, connection: NodeConnection, strip: int) -> bytes | None:
        """Return the strip's next preview, or None if the node gave none."""
        if strip not in self._coming or self._coming[strip].done():
            self._coming[strip] = connection.hass.async_create_background_task(
                self._async_fetch(connection, strip), "ws28xx preview"
            )
        return await asyncio.shield(self._coming[strip])

    async def _async_fetch(self, connection: NodeConnection, strip: int) -> bytes | None:
        await asyncio.sleep(self._strip_due.get(strip, 0) - time.monotonic())
        async with self._turn:
            await asyncio.sleep(self._node_due - time.monotonic())
            asked = time.monotonic()
            colors = await _async_ask(connection, strip)
            took = time.monotonic() - asked
            self._strip_due[strip] = asked + 1 / _STRIP_FRAMES_PER_SECOND
            self._node_due = asked + max(1 / _NODE_FRAMES_PER_SECOND, (1 + _REST) * took)
        return colors


async def _async_ask(connection: NodeConnection, strip: int) -> bytes | None:
    try:
        async with connection.commanding() as client:
            return await client.preview(strip)
    except NodeError:
        return None
