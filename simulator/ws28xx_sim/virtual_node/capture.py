"""What a virtual node sends on its pins. The other end is ws28xx_host/launcher.cpp."""

import asyncio
import contextlib
import enum
import functools
import select
import socket
import struct
import time
from collections import deque
from dataclasses import dataclass, field

from ..waveform import Waveform

HISTORY_FRAMES = 256

_HEADER = struct.Struct("=4Q2q")
_CATCH_UP_SECONDS = 10


class _Kind(enum.IntEnum):
    READY = 1
    FRAME = 2
    WATCHING = 3


def now_ns() -> int:
    """Return the time by the clock of every virtual node's frames."""
    return time.clock_gettime_ns(time.CLOCK_MONOTONIC)


@dataclass(frozen=True)
class Frame:
    """One frame on one pin, its reset included."""

    number: int
    """Counts from 0 at boot. A gap means that the reader fell behind."""
    queued_ns: int
    start_ns: int
    """When its first edge is on the wire: after `queued_ns` if the line was still busy."""
    symbols: bytes = field(repr=False)

    @functools.cached_property
    def waveform(self) -> Waveform:
        return Waveform.from_symbols(self.symbols)


class Line:
    """One pin's most recent frames since the node last started."""

    def __init__(self) -> None:
        self.frames: deque[Frame] = deque(maxlen=HISTORY_FRAMES)
        self._waiters: dict[asyncio.Future[Frame], int] = {}

    @property
    def latest(self) -> Frame | None:
        return self.frames[-1] if self.frames else None

    async def next_frame(self) -> Frame:
        """Return the first frame that the firmware queues from now on."""
        waiter = asyncio.get_running_loop().create_future()
        self._waiters[waiter] = now_ns()
        try:
            frame: Frame = await waiter
        finally:
            del self._waiters[waiter]
        return frame

    def add(self, frame: Frame) -> None:
        self.frames.append(frame)
        for waiter, since_ns in self._waiters.items():
            if frame.queued_ns >= since_ns and not waiter.done():
                waiter.set_result(frame)

    def fail(self, error: Exception) -> None:
        for waiter in self._waiters:
            if not waiter.done():
                waiter.set_exception(error)


class Capture:
    """The link to one run of a node, which ends itself when the link closes."""

    def __init__(self, link: socket.socket, lines: dict[int, Line]) -> None:
        self._loop = asyncio.get_running_loop()
        self._link = link
        self._lines = lines
        self._buffer = bytearray()
        self._watching: set[int] = set()
        self._open = True
        self.description: asyncio.Future[str | None] = self._loop.create_future()
        """What the node says of itself once it is up, or None if it ends first."""

        link.sendall(bytes(lines.keys()))
        link.setblocking(False)
        self._loop.add_reader(link, self._read)

    def catch_up(self, pin: int) -> None:
        """Start to watch a pin, and block for the moment that the node takes to send its history.

        Without that, a line would look as if it had never sent anything.
        """
        with contextlib.suppress(ConnectionError):
            self._link.send(bytes([pin]))
        readable = select.poll()
        readable.register(self._link, select.POLLIN)
        deadline_ns = now_ns() + _CATCH_UP_SECONDS * 10**9
        while self._open and pin not in self._watching and now_ns() < deadline_ns:
            readable.poll(100)
            self._read()

    def close(self) -> None:
        while self._read():
            pass
        self._end()
        self._link.close()

    def _end(self) -> None:
        self._open = False
        self._loop.remove_reader(self._link)
        if not self.description.done():
            self.description.set_result(None)

    def _read(self) -> bool:
        """Take in what has arrived, and return whether there was anything."""
        try:
            data = self._link.recv(1 << 18)
        except BlockingIOError:
            return False
        except ConnectionError:
            data = b""
        if not data:
            self._end()
            return False

        self._buffer += data
        while len(self._buffer) >= _HEADER.size:
            kind, size, pin, number, queued_ns, start_ns = _HEADER.unpack_from(self._buffer)
            end = _HEADER.size + size
            if len(self._buffer) < end:
                break
            payload = bytes(self._buffer[_HEADER.size : end])
            del self._buffer[:end]
            if kind == _Kind.FRAME:
                self._lines[pin].add(Frame(number, queued_ns, start_ns, payload))
            elif kind == _Kind.WATCHING:
                self._watching.add(pin)
            elif kind == _Kind.READY and not self.description.done():
                self.description.set_result(payload.decode())
        return True
