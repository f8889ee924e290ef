"""Holds a capture against a datasheet, allowing for what its sample rate can hide."""

from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from ..chip_model import BITS_PER_PIXEL, Bits, Timed
from ..datasheets import DATASHEETS, Datasheet, Window
from ..errors import UserError
from .captures import Capture

# Slower than this, a 0 cannot be told from a 1.
LEAST_MEGAHERTZ = 8
_PIXELS_SHOWN = 8
_ADVICE = "Capture again at 24 MHz or more."


class Verdict(IntEnum):
    """The exit status. 2 is for a file or an argument that is refused."""

    PASS = 0
    FAIL = 1
    UNSURE = 3


def judge(capture: Capture, chip: str) -> tuple[Verdict, list[str]]:
    """Return the verdict, and the lines that explain it."""
    sheet = DATASHEETS[chip]
    # The capture may have begun in the middle of its first pulse.
    waveform = capture.waveform
    bits = Bits(waveform[1:], sheet)
    if len(bits.values) < BITS_PER_PIXEL:
        raise UserError(
            f"{capture.signal} has no whole pixel: check the probe and its ground, and capture "
            "at least 2 s, since a still strip is sent once a second"
        )
    source = "guessed from its edges" if capture.is_rate_guessed else "as given"
    rate = f"sampled at {capture.megahertz:g} MHz ({source})"
    lines = [f"{capture.signal}, {rate}, so each time is good to {capture.sample_ns:.0f} ns."]
    if capture.megahertz < LEAST_MEGAHERTZ:
        return Verdict.UNSURE, [*lines, f"UNSURE: that is too slow to read the bits. {_ADVICE}"]

    starts_whole = not waveform.levels[0] and waveform.durations[0] > sheet.reset_ns
    frames = np.split(bits.values, bits.frame_ends)[:-1]
    is_last_closed = bits.frame_ends[-1:] == [len(bits.values)] and not waveform.levels[-1]
    if capture.is_end_assumed and is_last_closed and len(frames[-1]) % BITS_PER_PIXEL:
        frames.pop()
    timed = [each for each in bits.timed if each.applies.any()]
    lines += ["", *_table(timed), "", _describe(frames, sheet)]

    faults = [fault for each in timed if (fault := _fault(each, bits, capture))]
    faults += [
        f"a frame has {len(frame)} bits, which is not a whole number of pixels"
        for frame in frames[0 if starts_whole else 1 :]
        if len(frame) % BITS_PER_PIXEL
    ][:1]
    if faults:
        return Verdict.FAIL, [*lines, *(f"FAIL: {fault}." for fault in faults)]
    if doubts := [doubt for each in timed if (doubt := _doubt(each, capture))]:
        return Verdict.UNSURE, [*lines, *(f"UNSURE: {doubt}." for doubt in doubts)]
    if not frames:
        return Verdict.UNSURE, [*lines, "UNSURE: the capture has no reset. Capture for longer."]
    return Verdict.PASS, [*lines, f"PASS: as far as this rate shows, it suits the {sheet.part}."]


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


def _table(timed: list[Timed]) -> list[str]:
    rows = [f"{'in ns':14}{'count':>8}{'least':>8}{'mean':>8}{'most':>8}  datasheet"]
    for each in timed:
        ns = each.ns[each.applies]
        if each.window != Window(0):
            figures = f"{ns.size:8}{ns.min():8}{ns.mean():8.0f}{ns.max():8}"
            rows.append(f"{each.name:14}{figures}  {each.window}")
    return rows


def _describe(frames: list[NDArray[np.bool_]], sheet: Datasheet) -> str:
    whole = [frame for frame in frames if len(frame) % BITS_PER_PIXEL == 0]
    counted = f"Frames that end in a reset of over {sheet.reset_ns // 1000} us: {len(frames)}."
    if not whole:
        return counted
    sent = np.packbits(whole[-1]).reshape(-1, 3)
    colors = sent[:_PIXELS_SHOWN, [sheet.order.index(channel) for channel in "RGB"]]
    more = " ..." if len(sent) > _PIXELS_SHOWN else ""
    shown = " ".join(bytes(color).hex() for color in colors.tolist())
    return f"{counted} The last has {len(sent)} pixels: {shown}{more}"
