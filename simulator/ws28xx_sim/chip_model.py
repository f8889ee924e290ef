"""A chain of pixels that reads a data line as the datasheets describe."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .datasheets import DATASHEETS, Datasheet, Window
from .waveform import Waveform

BITS_PER_PIXEL = 24

type Color = tuple[int, int, int]


class TimingError(Exception):
    """A pulse is outside its window."""


class Timed(NamedTuple):
    """One of a datasheet's times: its length in each bit, and the bits that it applies to."""

    name: str
    window: Window
    ns: NDArray[np.int64]
    applies: NDArray[np.bool_]


class Bits:
    """The bits on a line, each a high pulse and the low one after it."""

    def __init__(self, waveform: Waveform, sheet: Datasheet) -> None:
        self._sheet = sheet
        rises = np.flatnonzero(waveform.levels[:-1])
        high, low = waveform.durations[rises], waveform.durations[rises + 1]
        latches = low > sheet.reset_ns
        self.values: NDArray[np.bool_] = high > sheet.threshold_ns
        self.frame_ends: list[int] = (np.flatnonzero(latches) + 1).tolist()
        self.rises = rises

        # A low level has no length to judge if it runs into a reset, or has not ended yet.
        ended = ~latches & (rises + 2 < len(waveform))
        one = self.values
        self.timed = (
            Timed("T0H", sheet.t0h, high, ~one),
            Timed("T1H", sheet.t1h, high, one),
            Timed("T0L", sheet.t0l, low, ~one & ended),
            Timed("T1L", sheet.t1l, low, one & ended),
            Timed("the whole bit", sheet.whole_bit, high + low, ended),
        )

    def margins(self) -> NDArray[np.float64]:
        """How far inside its window each pulse is: a row for each check, a column for each bit."""
        return np.array(
            [
                np.where(applies, np.minimum(ns - window.low, window.high - ns), np.inf)
                for _, window, ns, applies in self.timed
            ]
        )

    def first_fault(self) -> tuple[int, TimingError] | None:
        """Return the first bit that has a pulse outside its window, and what is wrong with it."""
        outside = self.margins() < 0
        if not outside.any():
            return None
        index = int(outside.any(axis=0).argmax())
        name, window, ns, _ = self.timed[int(outside[:, index].argmax())]
        bit = index - max((end for end in self.frame_ends if end <= index), default=0)
        return index, TimingError(
            f"bit {bit} (pixel {bit // BITS_PER_PIXEL}): {name} is {ns[index]} ns, "
            f"and the {self._sheet.part} needs {window}"
        )


def least_margin_ns(chip_id: str, waveform: Waveform) -> int:
    """How close any bit comes to the edge of a window. It is negative if a pulse is outside."""
    margins = Bits(waveform, _datasheet(chip_id)).margins()
    if not margins.size:
        raise ValueError("the waveform has no bits")
    return int(margins.min())


class Chain:
    """Pixels of one chip, freshly powered and so dark. Bits and pixels count from 0.

    `order` is for strips whose dies are not wired as the sheet says. `dead` pixels neither light
    nor pass data on, and the set may change between frames. A `tolerant` chain judges a bit by
    its high time alone, as real chips mostly do, and never raises.
    """

    def __init__(
        self,
        chip_id: str,
        pixels: int,
        *,
        order: str | None = None,
        dead: Iterable[int] = (),
        tolerant: bool = False,
    ) -> None:
        self.datasheet = _datasheet(chip_id)
        self.order = (order or self.datasheet.order).upper()
        self.dead = set(dead)
        self.tolerant = tolerant
        if pixels < 1:
            raise ValueError(f"a chain needs at least one pixel, not {pixels}")
        if sorted(self.order) != sorted("RGB"):
            raise ValueError(f"{order!r} is not an order of R, G and B")
        if missing := self.dead - set(range(pixels)):
            raise ValueError(f"a chain of {pixels} has no pixel {min(missing)}")
        self._shown = np.zeros((pixels, 3), dtype=np.uint8)
        self._on_backup: set[int] = set()
        self._unlatched = Waveform()

    @property
    def pixels(self) -> list[Color]:
        """The (r, g, b) that each pixel shows now."""
        return [
            (0, 0, 0) if index in self.dead else (r, g, b)
            for index, (r, g, b) in enumerate(self._shown.tolist())
        ]

    @property
    def on_backup(self) -> frozenset[int]:
        """The pixels that listen to their backup line."""
        return frozenset(self._on_backup)

    def power_cycle(self) -> None:
        """Cut the power and bring it back."""
        self._shown[:] = 0
        self._on_backup.clear()
        self._unlatched = Waveform()

    def feed(self, waveform: Waveform) -> None:
        """Continue the line where the last call left it, with no gap in between.

        On a TimingError, the frames before the bad pulse have latched and the rest is dropped.
        """
        line = self._unlatched + waveform
        bits = Bits(line, self.datasheet)
        fault = None if self.tolerant else bits.first_fault()
        start = 0
        for end in bits.frame_ends:
            if fault and fault[0] < end:
                break
            self._latch(bits.values[start:end])
            start = end
        if fault:
            self._unlatched = Waveform()
            raise fault[1]
        self._unlatched = line[bits.rises[start - 1] + 2 :] if start else line

    def _latch(self, bits: NDArray[np.bool_]) -> None:
        # A pixel that gets fewer than its 24 bits keeps its colour.
        count = min(len(bits) // BITS_PER_PIXEL, len(self._shown))
        sent = np.packbits(bits[: count * BITS_PER_PIXEL]).reshape(count, 3)
        colors = sent[:, [self.order.index(channel) for channel in "RGB"]]
        reached = self._pass_down(count)
        self._shown[:count][reached] = colors[reached]

    def _pass_down(self, count: int) -> NDArray[np.bool_]:
        """Which of the first `count` pixels get their bits.

        A pixel's backup input is wired to the main input of the one before, and drops 24 bits
        more. So either input brings a pixel its own bits, and all that matters is which is live.
        """
        reached = np.ones(count, dtype=np.bool_)
        if not self.dead and not self._on_backup:
            return reached
        main, backup = True, False
        for index in range(count):
            alive = index not in self.dead
            if alive and self.datasheet.backup_line and backup and not main:
                self._on_backup.add(index)
            hears = alive and (backup if index in self._on_backup else main)
            reached[index] = hears
            main, backup = hears, main
        return reached


def _datasheet(chip_id: str) -> Datasheet:
    if chip_id not in DATASHEETS:
        raise ValueError(f"unknown chip {chip_id!r}: choose from {', '.join(DATASHEETS)}")
    return DATASHEETS[chip_id]
