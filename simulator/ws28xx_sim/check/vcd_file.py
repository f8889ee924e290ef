"""Reads a value change dump."""

import re
from collections.abc import Iterable
from itertools import chain

from .recording import NANOSECONDS_IN, Channel, Recording, megahertz_of, time_of

END_OF_HEADER = "$enddefinitions"


def read_vcd(header: str, blocks: Iterable[str], recording: Recording) -> None:
    scale = re.search(r"\$timescale\s+(\d{1,9})\s*([munpf]?s)\s+\$end", header)
    if scale is None:
        raise ValueError("it has no $timescale")
    unit_ns = int(scale[1]) * NANOSECONDS_IN[scale[2]]
    recording.note_rate(megahertz_of(header.partition("channels at ")[2]))
    by_code: dict[str, list[Channel]] = {}
    for code, name in re.findall(r"\$var\s+\w+\s+1\s+(\S+)\s+(.{1,200}?)\s+\$end", header):
        if channel := recording.add_channel(name):
            by_code.setdefault(code, []).append(channel)

    recording.advance(0)
    words = chain.from_iterable(block.split() for block in blocks)
    for word in words:
        if word[0] == "#":
            recording.advance(time_of(word[1:]) * unit_ns)
        elif word == "$comment":
            while next(words, "$end") != "$end":
                pass
        elif word[0] != "$":
            value, code = (word[-1], next(words, "")) if word[0] in "bBrR" else (word[0], word[1:])
            for channel in by_code.get(code, ()):
                recording.set(channel, level=value == "1")
