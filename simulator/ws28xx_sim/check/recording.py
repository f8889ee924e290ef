"""What every kind of file comes down to: the times at which each channel changes."""

import math
import re
from array import array
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from ..waveform import Waveform

# Of a file, or of a packed file's samples. 2 s of 8 channels at 24 MHz are 768 MB as sigrok's CSV.
MAX_MEGABYTES = 1024
# Memory grows with the edges alone. A line that never rests has 1.6 million a second.
MAX_EDGES = 10_000_000
NANOSECONDS_IN = {"s": 1e9, "ms": 1e6, "us": 1e3, "ns": 1.0, "ps": 1e-3, "fs": 1e-6}
MULTIPLES = {"": 1.0, "k": 1e3, "m": 1e6, "g": 1e9}

_RATE = re.compile(r"\s*(\d{1,12}(?:\.\d{1,12})?)\s*(?:([kmg]?)hz)?", re.IGNORECASE)
_LONGEST_NS = 1e18


@dataclass
class Channel:
    """When each level began. Levels alternate, so only the latest is kept."""

    name: str
    times_ns: array[float] = field(default_factory=lambda: array("d"))
    level: bool | None = None


class Recording:
    """Filled by a reader, which raises ValueError for whatever is wrong with its file."""

    def __init__(self, signal: str | None, megahertz: float | None) -> None:
        """Take the user's choices, if any. They come before what the file says."""
        self.megahertz = megahertz
        self.names: list[str] = []
        self.channels: list[Channel] = []
        self.now_ns = -math.inf
        self.is_end_assumed = False
        self._signal = signal
        self._edges = 0

    def add_channel(self, name: str) -> Channel | None:
        """Return the channel to fill, or None if the user has named another."""
        self.names.append(name)
        if self._signal not in {None, name}:
            return None
        self.channels.append(Channel(name))
        return self.channels[-1]

    def note_rate(self, megahertz: float | None) -> None:
        self.megahertz = self.megahertz or megahertz

    def sample_ns(self) -> float:
        """For a file that counts samples instead of time."""
        if self.megahertz is None:
            raise ValueError("it has neither times nor a sample rate: give --sample-rate")
        return 1000 / self.megahertz

    def advance(self, time_ns: float) -> None:
        if not abs(time_ns) < _LONGEST_NS:
            raise ValueError("the time is out of range")
        if time_ns < self.now_ns:
            raise ValueError("time runs backwards")
        self.now_ns = time_ns

    def assume_end(self, time_ns: float) -> None:
        """Go on to where the file says it ends, though it may have lost its last rows."""
        if time_ns > self.now_ns:
            self.advance(time_ns)
            self.is_end_assumed = True

    def set(self, channel: Channel, *, level: bool) -> None:
        if level != channel.level:
            self._count(1)
            channel.times_ns.append(self.now_ns)
            channel.level = level

    def set_many(
        self, channel: Channel, times_ns: NDArray[np.float64], levels: NDArray[np.bool_]
    ) -> None:
        before = not levels[0] if channel.level is None else channel.level
        edges = times_ns[np.diff(levels, prepend=before)]
        self._count(len(edges))
        channel.times_ns.frombytes(edges.tobytes())
        channel.level = bool(levels[-1])

    def waveform(self, channel: Channel) -> Waveform:
        edges = np.append(channel.times_ns, self.now_ns if channel.times_ns else 0)
        edges = np.rint(edges, out=edges).astype(np.int64)
        # The last level is known to last only to the last time in the file, which may be its start.
        edges[-1] += 1
        levels = np.full(len(channel.times_ns), bool(channel.level))
        levels[-2::-2] = not channel.level
        return Waveform(levels, np.diff(edges))

    def _count(self, edges: int) -> None:
        self._edges += edges
        if self._edges > MAX_EDGES:
            raise ValueError(
                f"it has over {MAX_EDGES:,} edges: capture for less long, "
                "or leave the other channels out with --signal"
            )


def check_size(size: int) -> None:
    if size > MAX_MEGABYTES * 2**20:
        raise ValueError(f"it holds over {MAX_MEGABYTES} MB: a few frames are enough")


def megahertz_of(text: str) -> float | None:
    """Read the rate that a text starts with, such as "24 MHz" or "24000000"."""
    rate = _RATE.match(text)
    return (float(rate[1]) * MULTIPLES[(rate[2] or "").lower()] / 1e6 or None) if rate else None


def time_of(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise ValueError(f"{text[:40]!r} is not a time: export times as plain numbers") from None
