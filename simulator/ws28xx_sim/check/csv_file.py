"""Reads the rows of a CSV, whatever a spreadsheet separated them with."""

import csv
from collections.abc import Iterable, Iterator
from itertools import chain, islice

import numpy as np

from .csv_heading import SAMPLES, Heading, read_heading, true_unit_ns
from .recording import NANOSECONDS_IN, Channel, Recording, time_of

_MAX_HEADING_LINES = 200
# If times without a unit are seconds, a data line has pulses far shorter than this.
_LONGEST_BIT_NS = 100_000
_LEVELS = {f"{level:d}{end}": level for level in (False, True) for end in ("", ".0", ",0")}


def read_csv(blocks: Iterable[str], recording: Recording) -> None:
    lines = chain.from_iterable(block.removesuffix("\n").split("\n") for block in blocks)
    top = list(islice(lines, _MAX_HEADING_LINES))
    heading = read_heading(top)
    recording.note_rate(heading.megahertz)
    columns = {
        column: channel
        for column, name in enumerate(heading.names)
        if name and (channel := recording.add_channel(name))
    }
    counts_samples = not heading.has_times or heading.unit == SAMPLES
    unit_ns = recording.sample_ns() if counts_samples else NANOSECONDS_IN[heading.unit or "s"]
    rows = csv.reader(
        chain(top[heading.lines :], lines), delimiter=heading.delimiter, skipinitialspace=True
    )
    try:
        if heading.has_times:
            _read_times(rows, heading, unit_ns, columns, recording)
        else:
            _read_samples(rows, unit_ns, columns, recording)
    except (ValueError, csv.Error) as error:
        raise ValueError(f"line {heading.lines + rows.line_num}: {error}") from None
    if not counts_samples and heading.unit is None:
        _check_seconds(recording)
    if heading.samples and heading.megahertz:
        recording.assume_end(heading.samples * 1000 / heading.megahertz)


def _read_times(
    rows: Iterator[list[str]],
    heading: Heading,
    unit_ns: float,
    columns: dict[int, Channel],
    recording: Recording,
) -> None:
    before, start = None, 0.0
    for row in rows:
        if not "".join(row).strip():
            continue
        time = time_of(row.pop(0).replace(",", "."))
        if before is None and heading.is_sigroks and heading.unit != SAMPLES:
            unit_ns = true_unit_ns(unit_ns, time, heading.megahertz or recording.megahertz)
            start = time
        recording.advance((time - start) * unit_ns)
        if row != before:
            _set_levels(row, columns, recording)
            before = row


def _read_samples(
    rows: Iterator[list[str]],
    sample_ns: float,
    columns: dict[int, Channel],
    recording: Recording,
) -> None:
    before, count = None, 0
    for row in rows:
        if row != before:
            if not "".join(row).strip():
                continue
            recording.advance(count * sample_ns)
            _set_levels(row, columns, recording)
            before = row
        count += 1
    recording.advance(count * sample_ns)


def _set_levels(row: list[str], columns: dict[int, Channel], recording: Recording) -> None:
    for column, cell in enumerate(row):
        if channel := columns.get(column):
            if (level := _LEVELS.get(cell.strip())) is None:
                raise ValueError(
                    f"{cell.strip()[:40]!r} is not 0 or 1: export the digital channels only, "
                    "or name the data line with --signal"
                )
            recording.set(channel, level=level)


def _check_seconds(recording: Recording) -> None:
    pulses = [np.diff(each.times_ns)[1:] for each in recording.channels]
    if min((each.min() for each in pulses if each.size), default=0) > _LONGEST_BIT_NS:
        raise ValueError(
            "its times have no unit, and are too long for seconds: "
            "put the unit in the first column's title, as in Time [ns]"
        )
