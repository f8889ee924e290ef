"""Holds a capture against a datasheet, allowing for what its sample rate can hide."""

from dataclasses import replace
from enum import IntEnum
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from ..chip_model import BITS_PER_PIXEL, Bits, Timed, wrong_rest
from ..datasheets import ANY, DATASHEETS, Datasheet, Window
from ..errors import UserError
from .captures import Capture
from .frames import describe, is_whole, misfit, odd_repeat

# Slower than this, a 0 cannot be told from a 1.
LEAST_MEGAHERTZ = 8
# Slower than this, pulses go missing too.
_LEAST_TO_COUNT = 4
# Two of the longest frames, so that one is whole.
_PULSES_COMPARED = 700_000
_ADVICE = "Capture again at 24 MHz or more"


class Verdict(IntEnum):
    """The exit status. 2 is for a file or an argument that is refused."""

    PASS = 0
    FAIL = 1
    UNSURE = 3


class _Reading:
    """A capture as one chip would read it."""

    def __init__(self, capture: Capture, sheet: Datasheet) -> None:
        self.sheet = sheet
        self._capture = capture
        # The capture may have begun in the middle of its first pulse.
        waveform = capture.waveform
        self.bits = bits = Bits(waveform[1:], sheet)
        self.timed = [each for each in bits.timed if each.applies.any()]
        self.frames = frames = np.split(bits.values, bits.frame_ends)[:-1]
        first, last = (waveform.levels[[0, -1]] == sheet.inverted) if frames else (False, False)
        is_last_closed = bits.frame_ends[-1:] == [len(bits.values)] and last
        if capture.is_end_assumed and is_last_closed and not is_whole(frames[-1], sheet):
            frames.pop()
        starts_whole = first and waveform.durations[0] > sheet.reset_ns
        self._complete = frames[0 if starts_whole else 1 :]

    @property
    def rests_wrongly(self) -> bool:
        line = self._capture.waveform
        rests = line.levels[1:][line.durations[1:] > self.sheet.reset_ns]
        return bool(rests.size and (rests != self.sheet.inverted).all())

    def misfits(self) -> list[str]:
        causes = (cause for frame in self._complete if (cause := misfit(frame, self.sheet)))
        return list(islice(causes, 1))

    def odd_repeats(self) -> list[str]:
        return [odd for frame in self._complete[-1:] if (odd := odd_repeat(frame, self.sheet))]

    def faults(self) -> list[str]:
        return [fault for each in self.timed if (fault := _fault(each, self.bits, self._capture))]

    def doubts(self) -> list[str]:
        return [doubt for each in self.timed if (doubt := _doubt(each, self._capture))]

    def has_fitting_frames(self) -> bool:
        return bool(self._complete) and not self.misfits() and not self.odd_repeats()


def judge(capture: Capture, chip: str) -> tuple[Verdict, list[str]]:
    """Return the verdict, and the lines that explain it."""
    sheet = DATASHEETS[chip]
    reading = _Reading(capture, sheet)
    if len(reading.bits.values) < BITS_PER_PIXEL:
        raise UserError(
            f"{capture.signal} has no whole pixel: check the probe and its ground, and capture "
            "at least 2 s, since a still strip is sent once a second"
        )
    source = "guessed from its edges" if capture.is_rate_guessed else "as given"
    rate = f"sampled at {capture.megahertz:g} MHz ({source})"
    lines = [f"{capture.signal}, {rate}, so each time is good to {capture.sample_ns:.0f} ns."]
    verdict, causes = _verdict(capture, reading)
    is_readable = capture.megahertz >= LEAST_MEGAHERTZ
    if is_readable and not reading.rests_wrongly:
        lines += ["", *_table(reading.timed, sheet)]
    if capture.megahertz >= _LEAST_TO_COUNT and not reading.rests_wrongly:
        lines += ["", *describe(reading.frames, sheet, with_levels=is_readable)]
    lines += [f"{verdict.name}: {cause}." for cause in causes]
    if capture.megahertz >= _LEAST_TO_COUNT and (others := _likelier_chips(capture, reading)):
        lines.append(f"It may be for another chip. Try --chip with: {', '.join(others)}.")
    return verdict, lines


def _verdict(capture: Capture, reading: _Reading) -> tuple[Verdict, list[str]]:
    sheet = reading.sheet
    if capture.megahertz < LEAST_MEGAHERTZ:
        return Verdict.UNSURE, [f"that is too slow to read the bits. {_ADVICE}"]
    if reading.rests_wrongly:
        return Verdict.FAIL, [wrong_rest(sheet)]
    if faults := reading.faults() + reading.misfits():
        return Verdict.FAIL, faults
    doubts = reading.doubts() + reading.odd_repeats()
    if not doubts and not reading.frames:
        doubts.append("the capture has no reset. Capture for longer")
    if not sheet.has_windows:
        doubts.append(f"the {sheet.part}'s windows are not known, so its timing cannot be judged")
    if doubts:
        return Verdict.UNSURE, doubts
    return Verdict.PASS, [f"as far as this rate shows, it suits the {sheet.part}"]


def _likelier_chips(capture: Capture, named: _Reading) -> list[str]:
    """Name the chips that the capture fits, if it is unlike the named one's throughout."""
    has_other_frames = named.rests_wrongly or named.misfits() or named.odd_repeats()
    if not has_other_frames and not (capture.megahertz >= LEAST_MEGAHERTZ and named.doubts()):
        return []
    start = replace(capture, waveform=capture.waveform[:_PULSES_COMPARED])
    fitting, suiting = [], []
    for chip, sheet in DATASHEETS.items():
        if sheet != named.sheet and (reading := _Reading(start, sheet)).has_fitting_frames():
            fitting.append(chip)
            if sheet.has_windows and not reading.faults() and not reading.doubts():
                suiting.append(chip)
    return suiting or (fitting if has_other_frames else [])


def _outside_by(ns: NDArray[np.int64] | float, window: Window) -> NDArray[np.float64]:
    return np.asarray(np.maximum(window.low - ns, ns - window.high), dtype=np.float64)


def _fault(timed: Timed, bits: Bits, capture: Capture) -> str | None:
    """Describe the pulses that are outside their window by a whole sample, and so for certain."""
    outside_by = _outside_by(timed.ns, timed.window)
    bad = np.flatnonzero(timed.applies & (outside_by > capture.sample_ns))
    if not bad.size:
        return None
    at_ms = capture.waveform.durations[: bits.rises[bad[0]] + 1].sum() / 1e6
    return (
        f"{timed.name} must be {timed.window}, and {bad.size} of {timed.applies.sum()} are not. "
        f"The first is {timed.ns[bad[0]]} ns, {at_ms:.3f} ms into the capture"
    )


def _doubt(timed: Timed, capture: Capture) -> str | None:
    # Sampling errs both ways, so an average that is well outside is likely to be true.
    mean = float(timed.ns[timed.applies].mean())
    if _outside_by(mean, timed.window) <= capture.sample_ns / 2:
        return None
    return (
        f"{timed.name} averages {mean:.0f} ns and must be {timed.window}. It is probably outside, "
        "and a higher sample rate would tell"
    )


def _table(timed: list[Timed], sheet: Datasheet) -> list[str]:
    rows = [f"{'in ns':14}{'count':>8}{'least':>8}{'mean':>8}{'most':>8}  datasheet"]
    for each in timed:
        ns = each.ns[each.applies]
        if each.window != ANY or not sheet.has_windows:
            figures = f"{ns.size:8}{ns.min():8}{ns.mean():8.0f}{ns.max():8}"
            rows.append(
                f"{each.name:14}{figures}  {each.window if sheet.has_windows else 'unknown'}"
            )
    return rows
