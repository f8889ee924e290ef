"""Reads one channel of a logic analyser's file, and finds how finely it was sampled."""

import csv
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from custom_components.ws28xx.effects.decoding import encoding_of

from ..errors import UserError
from ..waveform import Waveform

MAX_MEGABYTES = 64

_USUAL_MEGAHERTZ = (1, 2, 4, 5, 6, 6.25, 8, 10, 12, 12.5, 16, 20, 24, 25, 40, 48, 50, 100, 200, 500)
_NANOSECONDS_IN = {"s": 1e9, "ms": 1e6, "us": 1e3, "ns": 1.0, "ps": 1e-3, "fs": 1e-6}
_MEGAHERTZ_IN = {"": 1e-6, "k": 1e-3, "M": 1.0, "G": 1e3}
_LONGEST_NS = 1e18


@dataclass(frozen=True)
class Capture:
    """One channel. `is_rate_guessed` says that neither the file nor the user gave the rate."""

    signal: str
    waveform: Waveform
    megahertz: float
    is_rate_guessed: bool

    @property
    def sample_ns(self) -> float:
        return 1000 / self.megahertz


@dataclass
class _Channel:
    times_ns: list[float] = field(default_factory=list)
    levels: list[bool] = field(default_factory=list)

    def set(self, time_ns: float, *, level: bool) -> None:
        if not self.levels or level != self.levels[-1]:
            self.times_ns.append(time_ns)
            self.levels.append(level)


@dataclass
class _Recording:
    channels: dict[str, _Channel] = field(default_factory=dict)
    now_ns: float = -math.inf
    megahertz: float | None = None

    def advance(self, time_ns: float) -> None:
        if not abs(time_ns) < _LONGEST_NS:
            raise ValueError("the time is out of range")
        if time_ns < self.now_ns:
            raise ValueError("time runs backwards")
        self.now_ns = time_ns


def read_capture(path: Path, signal: str | None, megahertz: float | None) -> Capture:
    recording = _read(path)
    channels = recording.channels
    if not channels:
        raise UserError(f"{path} has no digital channel")
    if signal is None:
        signal = max(channels, key=lambda name: len(channels[name].levels))
    elif signal not in channels:
        raise UserError(f"{path} has no signal {signal!r}: choose from {', '.join(channels)}")
    edges = np.rint([*channels[signal].times_ns, recording.now_ns])
    # The last level is known to last only to the last time in the file, which may be its start.
    edges[-1] += 1
    waveform = Waveform(channels[signal].levels, np.diff(edges))
    known = megahertz or recording.megahertz
    return Capture(signal, waveform, known or _slowest_fitting_rate(waveform), known is None)


def _read(path: Path) -> _Recording:
    with path.open("rb") as file:
        data = file.read(MAX_MEGABYTES * 2**20 + 1)
    if len(data) > MAX_MEGABYTES * 2**20:
        raise UserError(f"{path} is over {MAX_MEGABYTES} MB: a few frames are enough")
    text = data.decode(encoding_of(data), "replace").replace("\ufeff", "").rstrip("\x1a\x00")
    header, is_vcd, changes = text.partition("$enddefinitions")
    try:
        return _read_vcd(header, changes) if is_vcd else _read_csv(text)
    except (ValueError, csv.Error) as error:
        raise UserError(f"cannot read {path}: {error}") from None


def _read_vcd(header: str, changes: str) -> _Recording:
    scale = re.search(r"\$timescale\s+(\d+)\s*([munpf]?s)\s+\$end", header)
    if scale is None:
        raise ValueError("it has no $timescale")
    unit_ns = int(scale[1]) * _NANOSECONDS_IN[scale[2]]
    recording = _Recording()
    if rate := re.search(r"channels at (\d+(?:\.\d+)?) ([kMG]?)Hz", header):
        recording.megahertz = float(rate[1]) * _MEGAHERTZ_IN[rate[2]] or None
    by_code: dict[str, _Channel] = {}
    for code, name in re.findall(r"\$var\s+\w+\s+1\s+(\S+)\s+(.+?)\s+\$end", header):
        recording.channels[name] = by_code.setdefault(code, _Channel())

    recording.advance(0)
    words = iter(re.sub(r"\$comment\s.*?\$end", "", changes, flags=re.DOTALL).split())
    for word in words:
        if word[0] == "#":
            recording.advance(_number(word[1:]) * unit_ns)
        elif word[0] != "$":
            value, code = (word[-1], next(words, "")) if word[0] in "bBrR" else (word[0], word[1:])
            if code in by_code:
                by_code[code].set(recording.now_ns, level=value == "1")
    return recording


def _read_csv(text: str) -> _Recording:
    rows = _rows(text)
    _, (time_title, *names) = next(rows, (0, [""]))
    if not time_title.lower().startswith("time"):
        raise ValueError("it is neither a VCD nor a CSV whose first column is the time")
    recording = _Recording({name: _Channel() for name in names if name})
    for line, (seconds, *levels) in rows:
        try:
            recording.advance(_number(seconds.replace(",", ".")) * 1e9)
            for name, level in zip(names, levels, strict=False):
                if name and level not in {"0", "1"}:
                    raise ValueError(f"{level!r} is not 0 or 1: export the digital channels only")
                if name:
                    recording.channels[name].set(recording.now_ns, level=level == "1")
        except ValueError as error:
            raise ValueError(f"line {line}: {error}") from None
    return recording


def _rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the rows that hold anything, whatever a spreadsheet separated them with."""
    lines = text.splitlines()
    if lines and lines[0].lower().startswith("sep="):
        lines[0] = ""
    titles = next((line for line in lines if line.strip()), "")
    reader = csv.reader(lines, delimiter=max(",;\t", key=titles.count), skipinitialspace=True)
    for row in reader:
        if any(cells := [cell.strip() for cell in row]):
            yield reader.line_num, cells


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise ValueError(f"{text[:40]!r} is not a time: export times as plain numbers") from None


def _slowest_fitting_rate(waveform: Waveform) -> float:
    # An analyser can only measure whole samples, each end rounded to the nanosecond.
    pulses = np.unique(waveform.durations[1:-1])
    for megahertz in _USUAL_MEGAHERTZ:
        samples = pulses * megahertz / 1000
        if (np.abs(samples - np.rint(samples)) * 1000 / megahertz < 1.01).all():
            return megahertz
    return 1000
