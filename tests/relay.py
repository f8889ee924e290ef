"""A relay before a virtual node that sees each API message, and can change, drop or hold it."""

import asyncio
import contextlib
from typing import Self

from aioesphomeapi.core import MESSAGE_TYPE_TO_PROTO

MESSAGE_TYPES = {proto: number for number, proto in MESSAGE_TYPE_TO_PROTO.items()}


def _varint(value):
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _varint(value >> 7)


class PlainFrames:
    """One side of a connection in ESPHome's plaintext framing."""

    def __init__(self, reader, writer):
        self.reader, self.writer = reader, writer

    async def read(self):
        if await self.reader.readexactly(1) != b"\0":
            # A node without a key tells an encrypting client so, in plaintext.
            self.writer.write(b"\0Bad indicator byte")
            raise ConnectionError
        size, kind = await self._read_varint(), await self._read_varint()
        return MESSAGE_TYPE_TO_PROTO[kind].FromString(await self.reader.readexactly(size))

    def write(self, message):
        data = message.SerializeToString()
        self.writer.write(b"\0" + _varint(len(data)) + _varint(MESSAGE_TYPES[type(message)]) + data)

    async def _read_varint(self):
        (byte,) = await self.reader.readexactly(1)
        return byte if byte < 0x80 else byte & 0x7F | await self._read_varint() << 7


class Tap:
    """A relay's hook that keeps the messages of one kind in `seen`, and loses the first `drop`."""

    def __init__(self, kind, drop=0):
        self.kind, self.drop = kind, drop
        self.seen = []

    def __call__(self, message):
        if not isinstance(message, self.kind):
            return message
        self.seen.append(message)
        return message if len(self.seen) > self.drop else None


class Relay:
    """Listens on `port`. `to_node` and `to_client` return the message to pass on, or None."""

    def __init__(self, node):
        self.node = node
        self.host = "127.0.0.1"
        self.port = 0
        self.to_node = self.to_client = lambda message: message
        self.flowing = asyncio.Event()
        self.flowing.set()
        self._connections = set()
        self._client = None

    async def __aenter__(self) -> Self:
        self._server = await asyncio.start_server(self._serve, self.host, self.port)
        self.port = self._server.sockets[0].getsockname()[1]
        return self

    async def __aexit__(self, *_):
        # asyncio fails if a server closes between accepting a connection and setting it up.
        for listening in self._server.sockets:
            asyncio.get_running_loop().remove_reader(listening)
        for _ in ("transport", "protocol", "task", "its start"):
            await asyncio.sleep(0)
        self._server.close()
        await self.cut()
        await self._server.wait_closed()

    async def cut(self):
        """Drop every connection."""
        for task in self._connections:
            task.cancel()
        await asyncio.gather(*self._connections, return_exceptions=True)

    def tell_client(self, message):
        """Send the latest client a message as if from the node."""
        self._client.write(message)

    async def accept(self, reader, writer):
        return PlainFrames(reader, writer)

    async def _serve(self, reader, writer):
        task = asyncio.current_task()
        self._connections.add(task)
        try:
            with contextlib.closing(writer):
                client = self._client = await self.accept(reader, writer)
                node = PlainFrames(*await asyncio.open_connection(self.node.host, self.node.port))
                with contextlib.closing(node.writer):
                    async with asyncio.TaskGroup() as group:
                        group.create_task(self._pump(client, node, "to_node"))
                        group.create_task(self._pump(node, client, "to_client"))
        except* OSError, asyncio.IncompleteReadError, asyncio.CancelledError:
            pass
        finally:
            self._connections.discard(task)

    async def _pump(self, source, target, hook):
        while True:
            message = await source.read()
            await self.flowing.wait()
            if (message := getattr(self, hook)(message)) is not None:
                target.write(message)
