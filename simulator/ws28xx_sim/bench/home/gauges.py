"""What this process can see of its own event loop, memory and sockets, on Linux."""

import asyncio
import gc
import logging
import os
import socket
import struct
import time
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

# tcpi_bytes_acked and tcpi_bytes_received, in Linux's struct tcp_info.
_TCP_BYTES = struct.Struct("120xQQ")


class LoopWatch(logging.Handler):
    """From now on, times each callback, and counts the blocking calls that Home Assistant finds.

    Python's collector of garbage stops whichever callback is running, so it is timed apart.
    """

    def __init__(self) -> None:
        super().__init__()
        self.blocking_calls = 0
        self.longest_seconds = 0.0
        self.longest_collection = 0.0
        self._collecting_seconds = 0.0
        self._collection_began = 0.0
        gc.callbacks.append(self._time_collection)
        logger = logging.getLogger("homeassistant.util.loop")
        logger.addHandler(self)
        run = asyncio.Handle._run  # noqa: SLF001

        # The loop's debug mode does this too, but makes everything several times slower.
        def timed(handle: asyncio.Handle) -> None:
            began = time.perf_counter() - self._collecting_seconds
            run(handle)
            ended = time.perf_counter() - self._collecting_seconds
            self.longest_seconds = max(self.longest_seconds, ended - began)

        setattr(asyncio.Handle, "_run", timed)  # noqa: B010

    def emit(self, record: logging.LogRecord) -> None:
        self.blocking_calls += 1

    def _time_collection(self, phase: str, _: object) -> None:
        if phase == "start":
            self._collection_began = time.perf_counter()
        else:
            seconds = time.perf_counter() - self._collection_began
            self._collecting_seconds += seconds
            self.longest_collection = max(self.longest_collection, seconds)


def resident_bytes() -> int:
    gc.collect()
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


def bytes_exchanged(ports: Collection[int]) -> int:
    """Return the payload, both ways, of the open connections to these ports."""
    totals = []
    for descriptor in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            if not descriptor.is_socket():
                continue
            with socket.socket(fileno=os.dup(int(descriptor.name))) as link:
                if link.family == socket.AF_INET and link.getpeername()[1] in ports:
                    info = link.getsockopt(socket.IPPROTO_TCP, socket.TCP_INFO, _TCP_BYTES.size)
                    totals.append(sum(_TCP_BYTES.unpack(info)))
    if len(totals) != len(ports):
        raise RuntimeError(f"{len(totals)} connections to {len(ports)} nodes")
    return sum(totals)
