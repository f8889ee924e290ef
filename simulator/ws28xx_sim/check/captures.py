"""Reads one channel of a logic analyser's file, and finds how finely it was sampled."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import numpy as np

from custom_components.ws28xx.effects.decoding import encoding_of

from ..errors import UserError
from ..waveform import Waveform
from .csv_file import read_csv
from .recording import MAX_MEGABYTES, Recording, check_size
from .session_file import SIGNATURE, read_session
from .vcd_file import END_OF_HEADER, read_vcd

__all__ = ["MAX_MEGABYTES", "Capture", "read_capture"]

_USUAL_MEGAHERTZ = (1, 2, 4, 5, 6, 6.25, 8, 10, 12, 12.5, 16, 20, 24, 25, 40, 48, 50, 100, 200, 500)
_BLOCK = 2**20
# Marks and padding that editors leave, and that joining two files puts in the middle.
_NOT_TEXT = re.compile("[\ufeff\x1a\x00]")


@dataclass(frozen=True)
class Capture:
    """One channel. `is_rate_guessed` says that neither the file nor the user gave the rate."""

    signal: str
    waveform: Waveform
    megahertz: float
    is_rate_guessed: bool
    # Whether the last level's length is the file's claim, which is false if the file is cut short.
    is_end_assumed: bool = False

    @property
    def sample_ns(self) -> float:
        return 1000 / self.megahertz


def read_capture(path: Path, signal: str | None, megahertz: float | None) -> Capture:
    recording = Recording(signal, megahertz)
    try:
        _read(path, recording)
    except (ValueError, csv.Error) as error:
        raise UserError(f"cannot read {path}: {error}") from None
    if not recording.names:
        raise UserError(f"{path} has no digital channel")
    if not recording.channels:
        names = ", ".join(recording.names)
        raise UserError(f"{path} has no signal {signal!r}: choose from {names}")
    channel = max(recording.channels, key=lambda each: len(each.times_ns))
    waveform, known = recording.waveform(channel), recording.megahertz
    rate = known or _slowest_fitting_rate(waveform)
    return Capture(channel.name, waveform, rate, known is None, recording.is_end_assumed)


def _read(path: Path, recording: Recording) -> None:
    check_size(path.stat().st_size)
    with io.BufferedReader(io.FileIO(path), _BLOCK) as file:
        start = file.peek()
        if start.startswith(SIGNATURE):
            read_session(file, recording)
            return
        # Whole lines only, since half a character would pass for another encoding.
        encoding = encoding_of(start.rpartition(b"\n")[0] or start)
        with io.TextIOWrapper(file, encoding, "replace") as text:
            blocks = _blocks(text)
            header, is_vcd, changes = next(blocks, "").partition(END_OF_HEADER)
            if is_vcd:
                read_vcd(header, chain([changes], blocks), recording)
            else:
                read_csv(chain([header], blocks), recording)


def _blocks(text: io.TextIOBase) -> Iterator[str]:
    """Yield whole lines, many at a time, so that the file is never in memory."""
    size = 0
    while block := text.read(_BLOCK):
        rest = text.readline(_BLOCK)
        if len(rest) == _BLOCK:
            raise ValueError("a line is over 1 MB long, so it is not a VCD or a CSV")
        # A pipe has no size to ask for.
        size += len(block) + len(rest)
        check_size(size)
        yield _NOT_TEXT.sub("", block + rest)


def _slowest_fitting_rate(waveform: Waveform) -> float:
    # An analyser can only measure whole samples, each end rounded to the nanosecond.
    pulses = np.unique(waveform.durations[1:-1])
    for megahertz in _USUAL_MEGAHERTZ:
        samples = pulses * megahertz / 1000
        if (np.abs(samples - np.rint(samples)) * 1000 / megahertz < 1.01).all():
            return megahertz
    return 1000
