"""A relay whose connections share one slow way from the node, as clients share its Wi-Fi."""

import asyncio

from tests.relay import Relay


class SlowRelay(Relay):
    """Messages leave in the order in which they came. `queued` counts the bytes that wait."""

    def __init__(self, node, bytes_per_second):
        super().__init__(node)
        self.queued = self.most_queued = 0
        self._bytes_per_second = bytes_per_second
        self._free_at = 0

    async def _pump(self, source, target, hook):
        if hook == "to_node":
            await super()._pump(source, target, hook)
        loop = asyncio.get_running_loop()
        air = asyncio.Queue()

        async def deliver():
            while True:
                due, message = await air.get()
                await asyncio.sleep(due - loop.time())
                self.queued -= message.ByteSize()
                target.write(message)

        async with asyncio.TaskGroup() as group:
            group.create_task(deliver())
            while True:
                message = await source.read()
                self.queued += message.ByteSize()
                self.most_queued = max(self.most_queued, self.queued)
                seconds = message.ByteSize() / self._bytes_per_second
                self._free_at = max(self._free_at, loop.time()) + seconds
                air.put_nowait((self._free_at, message))
