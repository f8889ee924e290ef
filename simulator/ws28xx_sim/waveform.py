"""What one data line does over time."""

from collections.abc import Iterable, Iterator
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

TICK_NS = 25

# No bit of any chip has a level this long.
_REST_NS = 20_000
_SYMBOL_BYTES = 4
_LEVEL_BIT = 15
_TICKS_MASK = (1 << _LEVEL_BIT) - 1


class Waveform:
    """Alternating levels, each with its duration in ns."""

    levels: NDArray[np.bool_]
    durations: NDArray[np.int64]

    def __init__(self, levels: ArrayLike = (), durations: ArrayLike = ()) -> None:
        """Neighbours of one level merge: on a wire nothing tells them apart."""
        high = np.asarray(levels, dtype=np.bool_)
        ns = np.asarray(durations, dtype=np.int64)
        if high.ndim != 1 or high.shape != ns.shape:
            raise ValueError("a waveform needs one duration for each level")
        if (ns < 0).any():
            raise ValueError("a duration cannot be negative")
        if ns.all() and np.diff(high).all():
            # Nothing merges, and finding that out the long way takes a large capture's size again.
            self.levels, self.durations = high.copy(), ns.copy()
            return
        high, ns = high[ns > 0], ns[ns > 0]
        edges = np.flatnonzero(np.diff(high, prepend=~high[:1]))
        self.levels = high[edges]
        self.durations = np.add.reduceat(ns, edges)

    @classmethod
    def from_pulses(cls, pulses: Iterable[tuple[int, int]]) -> Self:
        """Build from (level, ns) pairs."""
        return cls(*zip(*pulses, strict=True))

    @classmethod
    def from_symbols(cls, data: bytes) -> Self:
        """Read little-endian RMT symbols. As in the RMT, a duration of zero ends the signal."""
        if len(data) % _SYMBOL_BYTES:
            raise ValueError(f"{len(data)} bytes are not a whole number of RMT symbols")
        halves = np.frombuffer(data, dtype="<u2").astype(np.int64)
        stops = np.flatnonzero((halves & _TICKS_MASK) == 0)
        if stops.size:
            halves = halves[: stops[0]]
        return cls(halves >> _LEVEL_BIT, (halves & _TICKS_MASK) * TICK_NS)

    @property
    def duration_ns(self) -> int:
        return int(self.durations.sum())

    @property
    def rests_high(self) -> bool:
        """Whether it pauses more often high than low, as an inverted chip's line does."""
        rests = self.levels[self.durations > _REST_NS]
        return 2 * int(rests.sum()) > len(rests)

    def __invert__(self) -> Self:
        return type(self)(~self.levels, self.durations)

    def __len__(self) -> int:
        return len(self.levels)

    def __iter__(self) -> Iterator[tuple[bool, int]]:
        return zip(self.levels.tolist(), self.durations.tolist(), strict=True)

    def __getitem__(self, pulses: slice) -> Self:
        return type(self)(self.levels[pulses], self.durations[pulses])

    def __add__(self, later: Self) -> Self:
        return type(self)(
            np.concatenate((self.levels, later.levels)),
            np.concatenate((self.durations, later.durations)),
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Waveform):
            return NotImplemented
        return np.array_equal(self.levels, other.levels) and np.array_equal(
            self.durations, other.durations
        )

    def __hash__(self) -> int:
        return hash((self.levels.tobytes(), self.durations.tobytes()))

    def __repr__(self) -> str:
        return f"<Waveform of {len(self)} pulses, {self.duration_ns} ns>"
