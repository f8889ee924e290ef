"""A chain of pixels that reads a data line as the datasheets describe."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .datasheets import DATASHEETS, Datasheet, Window
from .waveform import Waveform

# Of the chips with three channels of 8 bits. `Datasheet.pixel_bits` has every chip's.
BITS_PER_PIXEL = 24
# W is a pixel's only white LED or its warm one, and C is its cold one.
_CHANNELS = "RGBWC"
# No sheet gives the curve of a chip's own gamma.
_ASSUMED_GAMMA = 2.2

type Color = tuple[int, ...]
type Levels = NDArray[np.uint16]


class TimingError(Exception):
    """A pulse is outside its window."""


class FramingError(TimingError):
    """The pulses do not make a frame for this chip."""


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
        rises = np.flatnonzero(waveform.levels[:-1] != sheet.inverted)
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
        pixel = max(0, bit - 8 * self._sheet.header.size) // self._sheet.pixel_bits
        return index, TimingError(
            f"bit {bit} (pixel {pixel}): {name} is {ns[index]} ns, "
            f"and the {self._sheet.part} needs {window}"
        )


def wrong_settings(frame: NDArray[np.bool_], sheet: Datasheet) -> str | None:
    """Say what is wrong with a frame's header or trailer, if anything is."""
    ends = (
        ("header", sheet.header, frame[: 8 * sheet.header.size]),
        ("trailer", sheet.trailer, frame[::-1][: 8 * sheet.trailer.size][::-1]),
    )
    for name, settings, bits in ends:
        sent = np.packbits(bits).tobytes()
        if len(bits) < 8 * settings.size or not settings.are_right(sent):
            return f"the {name} is {sent.hex()}, and the {sheet.part} needs {settings.needs}"
    return None


def wrong_rest(sheet: Datasheet) -> str:
    wrong, right = ("low", "high") if sheet.inverted else ("high", "low")
    return f"the line rests {wrong}, and the {sheet.part} needs it to rest {right}"


def levels_in(frame: NDArray[np.bool_], sheet: Datasheet, order: str | None = None) -> Levels:
    """Return a row for each whole pixel of a frame: its R, G and B, and then any W and C."""
    order = order or sheet.order
    count = max(0, int(sheet.pixels_in(len(frame))))
    words = frame[8 * sheet.header.size :][: count * sheet.pixel_bits]
    words = words.reshape(count, sheet.pixel_bits)[:, : len(order) * sheet.bits]
    sent = np.packbits(words).view(f">u{sheet.bits // 8}").reshape(count, len(order))
    return sent[:, [order.index(each) for each in channels_of(sheet)]].astype(np.uint16)


def channels_of(sheet: Datasheet) -> str:
    """Return the letters of a chip's channels, in the order that the model gives them in."""
    return _CHANNELS[: len(sheet.order)]


def light_of(levels: Levels, sheet: Datasheet) -> NDArray[np.float64]:
    """Return the light that a chip makes of these levels, from 0 to 1."""
    shares = levels.astype(np.float64) / ((1 << sheet.bits) - 1)
    return shares**_ASSUMED_GAMMA if sheet.own_gamma else shares


def least_margin_ns(chip_id: str, waveform: Waveform) -> int:
    """How close any bit comes to the edge of a window. It is negative if a pulse is outside."""
    sheet = _datasheet(chip_id)
    if not sheet.has_windows:
        raise ValueError(f"the {sheet.part}'s windows are not known, so its pulses have no margin")
    margins = Bits(waveform, sheet).margins()
    if not margins.size:
        raise ValueError("the waveform has no bits")
    return int(margins.min())


class Chain:
    """Pixels of one chip, freshly powered and so dark. Bits and pixels count from 0.

    `order` is for strips whose dies are not wired as the sheet says. `dead` pixels neither light
    nor pass data on, and the set may change between frames. A `tolerant` chain judges a bit by
    its high time alone, as real chips mostly do, and never raises. Nor is timing judged where the
    windows are not known. In place of an id, a Datasheet describes a chip of your own.
    """

    def __init__(
        self,
        chip_id: str | Datasheet,
        pixels: int,
        *,
        order: str | None = None,
        dead: Iterable[int] = (),
        tolerant: bool = False,
    ) -> None:
        self.datasheet = _datasheet(chip_id) if isinstance(chip_id, str) else chip_id
        self.order = (order or self.datasheet.order).upper()
        self.dead = set(dead)
        self.tolerant = tolerant
        if pixels < 1:
            raise ValueError(f"a chain needs at least one pixel, not {pixels}")
        *others, last = list(channels_of(self.datasheet))
        if sorted(self.order) != sorted([*others, last]):
            raise ValueError(f"{order!r} is not an order of {', '.join(others)} and {last}")
        if missing := self.dead - set(range(pixels)):
            raise ValueError(f"a chain of {pixels} has no pixel {min(missing)}")
        self._shown = np.zeros((pixels, len(self.order)), dtype=np.uint16)
        self._on_backup: set[int] = set()
        self._unlatched = Waveform()

    @property
    def pixels(self) -> list[Color]:
        """Each pixel's (r, g, b), (r, g, b, w) or (r, g, b, w, c) now, in the chip's own bits."""
        return list(map(tuple, self._levels().tolist()))

    @property
    def light(self) -> NDArray[np.float64]:
        """The same as amounts of light from 0 to 1, with a row for each pixel."""
        return light_of(self._levels(), self.datasheet)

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
        line, self._unlatched = self._unlatched + waveform, Waveform()
        bits = Bits(line, self.datasheet)
        fault = None if self.tolerant else bits.first_fault()
        start = 0
        for end in bits.frame_ends:
            if fault and fault[0] < end:
                break
            self._latch(bits.values[start:end])
            start = end
        if fault:
            raise fault[1]
        rest = line[bits.rises[start - 1] + 2 :] if start else line
        pulses = rest.durations[rest.levels != self.datasheet.inverted]
        if (pulses > self.datasheet.reset_ns).any():
            self._refuse(wrong_rest(self.datasheet))
        else:
            self._unlatched = rest

    def _refuse(self, cause: str) -> None:
        if not self.tolerant:
            raise FramingError(cause)

    def _levels(self) -> Levels:
        levels = self._shown.copy()
        levels[[index for index in self.dead if 0 <= index < len(levels)]] = 0
        return levels

    def _latch(self, frame: NDArray[np.bool_]) -> None:
        if cause := wrong_settings(frame, self.datasheet):
            self._refuse(cause)
            return
        # A pixel that gets fewer than all of its bits keeps its colour.
        levels = levels_in(frame, self.datasheet, self.order)[: len(self._shown)]
        reached = self._pass_down(len(levels))
        self._shown[: len(levels)][reached] = levels[reached]

    def _pass_down(self, count: int) -> NDArray[np.bool_]:
        """Which of the first `count` pixels get their bits.

        A pixel's backup input is wired to the main input of the one before, and drops a pixel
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
